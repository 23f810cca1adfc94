package bank;

import java.util.Arrays;

public class SavingsAccount {
    private final String name;
    private final char[] secret;
    private final long cents;

    public SavingsAccount(String owner, String password, long balance) {
        if (password == null || password.isEmpty()) {
            throw new IllegalArgumentException("Choose a password.");
        }
        name = owner;
        secret = password.toCharArray();
        cents = balance;
    }

    public String getOwner() {
        return name;
    }

    public long getBalance(String attempt) {
        if (unlocks(attempt)) {
            return cents;
        }
        throw new SecurityException();
    }

    @Override
    public String toString() {
        return "Savings of ".concat(getOwner());
    }

    private boolean unlocks(String attempt) {
        return attempt != null && Arrays.equals(secret, attempt.toCharArray());
    }
}
