package bank.services;

public class Account {
    private long balance;

    Account(long cents) {
        balance = cents;
    }

    long balance() {
        return balance;
    }

    void credit(long cents) {
        balance += cents;
    }

    void debit(long cents) {
        if (cents < 1 || cents > balance) {
            throw new IllegalArgumentException("Use 1 cent up to the balance.");
        }
        balance -= cents;
    }
}
