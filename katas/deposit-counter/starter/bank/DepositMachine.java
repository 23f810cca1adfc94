package bank;

public class DepositMachine {
    private long balance; // in cents
    public int depositCount;

    public void deposit(String amount) {
        long cents = Math.round(Double.parseDouble(amount) * 100);
        balance += cents;
    }

    // Callers: please call this once after each deposit.
    public void countDeposit() {
        depositCount++;
    }

    public long getBalance() {
        return balance;
    }

    public int getDepositCount() {
        return depositCount;
    }
}
