package bank.services;

class ServicesInsider {
    long serve(Bank bank) {
        Account account = bank.find(1);
        account.credit(100L);
        account.debit(100L);

        account.balance = -40; // deny: the package can overwrite a balance
        return account.balance() + new Account(0L).balance();
    }
}
