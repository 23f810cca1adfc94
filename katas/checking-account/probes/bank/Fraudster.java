package bank;

class Fraudster {
    long visit() {
        CheckingAccount account = new CheckingAccount();
        account.deposit(500L);
        account.withdraw(200L);
        account.addInterest(5);

        account.balance = -40; // deny: anyone can overwrite the balance
        account.setBalance(999999); // deny: anyone can invent a fortune
        return account.getBalance();
    }
}
