package bank;

public class CheckingAccount {
    private long paidIn;
    private long paidOut;

    public long getBalance() {
        return paidIn - paidOut;
    }

    public void deposit(long cents) {
        requireBetween(1, cents, room());
        paidIn += cents;
    }

    public void withdraw(long cents) {
        requireBetween(1, cents, getBalance());
        paidOut += cents;
    }

    public void addInterest(int percent) {
        requireBetween(0, percent, 100);
        long interest = getBalance() * percent / 100;
        if (interest > 0) {
            deposit(interest);
        }
    }

    private long room() {
        return 100_000_000 - getBalance();
    }

    private static void requireBetween(long least, long value, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(value + " is out of range.");
        }
    }
}
