package bank;

public class Account {
    private long paidIn;
    private long feesPaid;
    private int deposits;
    private int depositsAtLastFee;

    public long balance() {
        return paidIn - feesPaid;
    }

    public void deposit(long cents) {
        require(cents >= 1 && cents <= 1_000_000);
        paidIn += cents;
        deposits++;
    }

    int depositCount() {
        return deposits - depositsAtLastFee;
    }

    void chargeFee(long cents) {
        require(cents >= 1);
        feesPaid = cents > balance() ? paidIn : feesPaid + cents;
        depositsAtLastFee = deposits;
    }

    private static void require(boolean inRange) {
        if (!inRange) {
            throw new IllegalArgumentException("That amount is not allowed.");
        }
    }
}
