package bank;

public class Account {
    public long balance;
    public int deposits;

    public long balance() {
        return balance;
    }

    public void deposit(long cents) {
        if (cents < 1 || cents > 1_000_000) {
            throw new IllegalArgumentException("Use 1 to 1,000,000 cents.");
        }
        balance += cents;
        deposits++;
    }
}
