package bank.services;

public class Account {
    private long balance;

    public Account(long cents) {
        balance = cents;
    }

    public long balance() {
        return balance;
    }

    public void credit(long cents) {
        balance += cents;
    }

    public void debit(long cents) {
        if (cents < 1 || cents > balance) {
            throw new IllegalArgumentException("Use 1 cent up to the balance.");
        }
        balance -= cents;
    }
}
