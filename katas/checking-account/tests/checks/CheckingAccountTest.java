package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;
import static encap.Assert.fail;

import bank.CheckingAccount;
import encap.Test;
import java.util.function.Consumer;

class CheckingAccountTest {
    private static final long MAX = 100_000_000;

    @Test("each account starts empty, and keeps its own balance")
    void paysInAndOut() {
        CheckingAccount account = holding(500);
        CheckingAccount other = new CheckingAccount();
        assertEquals(500, account.getBalance(),
            "a balance of 500, after another account is opened,");
        account.withdraw(200);
        allow(() -> account.deposit(1), "deposit(1)");
        assertEquals(301, account.getBalance(),
            "the balance after 500 in, 200 out and 1 in");
        assertEquals(0, other.getBalance(), "a new account's balance");
    }

    @Test("an account can be filled to the limit, and emptied")
    void reachesBothLimits() {
        CheckingAccount account = holding(MAX);
        assertEquals(MAX, account.getBalance(), "a full account's balance");
        account.withdraw(MAX - 1);
        allow(() -> account.withdraw(1), "withdraw(1) on a balance of 1");
        assertEquals(0, account.getBalance(), "an emptied account's balance");
    }

    @Test("interest is added, and rounded down to a whole cent")
    void addsInterest() {
        long[][] cases = {
            {1000, 5, 1050}, {199, 1, 200}, {50, 1, 50}, {700, 0, 700},
            {MAX / 2, 100, MAX},
        };
        for (long[] row : cases) {
            assertEquals(row[2], afterInterest(row[0], (int) row[1]),
                "a balance of " + row[0] + " after " + row[1] + "% interest");
        }
    }

    @Test("interest is exact at every percentage")
    void losesNoCent() {
        for (long cents : new long[] {100, 700, 12_300}) {
            for (int percent = 0; percent <= 100; percent++) {
                long paid = afterInterest(cents, percent);
                long due = cents + cents * percent / 100;
                assertTrue(paid == due, "A balance of " + cents
                    + " after " + percent + "% interest should be " + due
                    + ", but is " + paid + ". Keep to whole numbers, as a "
                    + "double can fall short, and multiply before dividing.");
            }
        }
    }

    @Test("an amount below 1 cent is refused")
    void refusesSmallAmounts() {
        for (long cents : new long[] {-100, 0, Long.MIN_VALUE}) {
            refuse(500, a -> a.deposit(cents), "deposit(" + cents + ")");
            refuse(500, a -> a.withdraw(cents), "withdraw(" + cents + ")");
        }
    }

    @Test("a percentage outside 0 to 100 is refused")
    void refusesOddRates() {
        refuse(500, a -> a.addInterest(-1), "addInterest(-1)");
        refuse(500, a -> a.addInterest(101), "addInterest(101)");
    }

    @Test("the balance never goes below 0")
    void refusesOverdrafts() {
        for (long cents : new long[] {501, Long.MAX_VALUE}) {
            refuse(500, a -> a.withdraw(cents), "withdraw(" + cents + ")");
        }
    }

    @Test("neither a deposit nor interest takes the balance over the limit")
    void refusesTooMuch() {
        refuse(MAX, a -> a.deposit(1), "deposit(1)");
        refuse(MAX - 10, a -> a.addInterest(1), "addInterest(1)");
    }

    @Test("a deposit so huge that the sum wraps round below 0 is refused")
    void refusesOverflow() {
        refuse(500, a -> a.deposit(Long.MAX_VALUE), "deposit(Long.MAX_VALUE)");
    }

    private static long afterInterest(long cents, int percent) {
        CheckingAccount account = holding(cents);
        allow(() -> account.addInterest(percent),
            "addInterest(" + percent + ") on a balance of " + cents);
        return account.getBalance();
    }

    private static CheckingAccount holding(long cents) {
        CheckingAccount account = new CheckingAccount();
        allow(() -> account.deposit(cents), "deposit(" + cents + ")");
        return account;
    }

    private static void refuse(
            long balance, Consumer<CheckingAccount> action, String call) {
        CheckingAccount account = holding(balance);
        assertThrows(IllegalArgumentException.class,
            () -> action.accept(account),
            call + " on a balance of " + balance);
        assertEquals(balance, account.getBalance(),
            "the balance after the refused " + call);
    }

    private static void allow(Runnable action, String call) {
        try {
            action.run();
        } catch (IllegalArgumentException refusal) {
            fail(call + " was refused, but the task allows it. "
                + "Look at each limit in your checks.");
        }
    }
}
