package bank;

public class Account {
    private final Ledger ledger = new Ledger();

    public void deposit(long cents) {
        if (cents < 1 || cents > 1_000_000) {
            throw new IllegalArgumentException("Use 1 to 1,000,000 cents.");
        }
        ledger.add(cents);
    }

    public long balance() {
        long total = 0;
        for (long cents : ledger.entries()) {
            total += cents;
        }
        return total;
    }

    Ledger ledger() {
        return ledger;
    }
}
