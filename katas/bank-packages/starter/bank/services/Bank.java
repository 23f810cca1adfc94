package bank.services;

import java.util.ArrayList;
import java.util.List;

public class Bank {
    private final List<Account> accounts = new ArrayList<>();

    /** Opens an account with this many cents, and returns its number. */
    public int open(long cents) {
        if (cents < 0 || cents > 1_000_000) {
            throw new IllegalArgumentException("Use 0 to 1,000,000 cents.");
        }
        accounts.add(new Account(cents));
        return accounts.size();
    }

    public Account find(int number) {
        if (number < 1 || number > accounts.size()) {
            throw new IllegalArgumentException("There is no such account.");
        }
        return accounts.get(number - 1);
    }
}
