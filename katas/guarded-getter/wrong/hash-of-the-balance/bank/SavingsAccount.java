package bank;

public class SavingsAccount {
    private String owner;
    private String password;
    private long balance; // in cents

    public SavingsAccount(String owner, String password, long balance) {
        if (password == null || password.isEmpty()) {
            throw new IllegalArgumentException("Choose a password.");
        }
        this.owner = owner;
        this.password = password;
        this.balance = balance;
    }

    public String getOwner() {
        return owner;
    }

    public long getBalance(String attempt) {
        if (!password.equals(attempt)) {
            throw new SecurityException("Access refused.");
        }
        return balance;
    }

    public int hashCode() {
        return Long.hashCode(balance);
    }

    public String toString() {
        return "Savings of " + owner;
    }
}
