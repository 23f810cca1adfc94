package bank;

class BankInsider {
    int work(Account account) {
        account.chargeFee(200L);

        account.balance = -40; // deny: any class in bank can overdraw an account
        return account.depositCount();
    }
}
