package bank;

public class Account {
    long balance;
    int deposits;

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

    int depositCount() {
        return deposits;
    }

    void chargeFee(long cents) {
        if (cents < 1) {
            throw new IllegalArgumentException("A fee is 1 cent or more.");
        }
        balance -= Math.min(cents, balance);
        deposits = 0;
    }
}
