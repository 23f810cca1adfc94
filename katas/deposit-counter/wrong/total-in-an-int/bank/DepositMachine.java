package bank;

public class DepositMachine {
    private int balance; // in cents
    private int depositCount;

    public void deposit(String amount) {
        long cents = checkedCents(amount);
        balance += cents;
        depositCount++;
    }

    public long getBalance() {
        return balance;
    }

    public int getDepositCount() {
        return depositCount;
    }

    private long checkedCents(String amount) {
        if (amount == null || !amount.matches("[0-9]+([.][0-9]{1,2})?")) {
            throw new IllegalArgumentException("Type an amount like 12.50.");
        }
        long cents = Math.round(Double.parseDouble(amount) * 100);
        if (cents < 1 || cents > 1_000_000) {
            throw new IllegalArgumentException("Deposit 0.01 to 10000.00.");
        }
        return cents;
    }
}
