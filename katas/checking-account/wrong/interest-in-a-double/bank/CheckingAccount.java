package bank;

public class CheckingAccount {
    // "static final" makes a constant: one value, which never changes.
    private static final long MAX_BALANCE = 100_000_000;

    private long balance; // in cents

    public CheckingAccount() {
        setBalance(0);
    }

    public long getBalance() {
        return balance;
    }

    public void deposit(long cents) {
        checkAmount(cents);
        // A sum too big for a long wraps round to below 0, so it is refused.
        setBalance(balance + cents);
    }

    public void withdraw(long cents) {
        checkAmount(cents);
        setBalance(balance - cents);
    }

    public void addInterest(int percent) {
        if (percent < 0 || percent > 100) {
            throw new IllegalArgumentException("Use 0 to 100 percent.");
        }
        setBalance((long) (balance * (1 + percent / 100.0)));
    }

    private void checkAmount(long cents) {
        if (cents < 1) {
            throw new IllegalArgumentException("Use 1 cent or more.");
        }
    }

    private void setBalance(long cents) {
        if (cents < 0 || cents > MAX_BALANCE) {
            throw new IllegalArgumentException("Balance out of range.");
        }
        balance = cents;
    }
}
