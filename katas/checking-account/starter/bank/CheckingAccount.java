package bank;

public class CheckingAccount {
    // "static final" makes a constant: one value, which never changes.
    private static final long MAX_BALANCE = 100_000_000;

    public long balance; // in cents

    public CheckingAccount() {
        balance = 0;
    }

    public long getBalance() {
        return balance;
    }

    public void deposit(long cents) {
        balance = balance + cents;
    }

    public void withdraw(long cents) {
        balance = balance - cents;
    }

    public void addInterest(int percent) {
        balance = balance + balance * percent / 100;
    }

    public void setBalance(long cents) {
        if (cents < 0 || cents > MAX_BALANCE) {
            throw new IllegalArgumentException("Balance out of range.");
        }
        balance = cents;
    }
}
