package bank;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import encap.Test;

class InsideTheBankTest {
    @Test("the bank can count deposits, and refused ones do not count")
    void counts() {
        Account account = new Account();
        holds(account, 0, 0, "opening");
        account.deposit(1);
        account.deposit(1_000_000);
        holds(account, 1_000_001, 2, "deposits of 1 and 1000000");
        for (long bad : new long[] {0, -5, 1_000_001}) {
            assertThrows(IllegalArgumentException.class,
                    () -> account.deposit(bad), "deposit(" + bad + ")");
            holds(account, 1_000_001, 2, "a refused deposit");
        }
    }

    @Test("a fee takes at most the balance, and restarts the count")
    void charges() {
        Account account = new Account();
        account.deposit(500);
        account.chargeFee(1L);
        holds(account, 499, 0, "deposit(500) and chargeFee(1)");
        account.deposit(1);
        account.chargeFee(Long.MAX_VALUE);
        holds(account, 0, 0, "a fee larger than the balance");
    }

    @Test("a fee below 1 cent is refused, and changes nothing")
    void badFees() {
        Account account = new Account();
        account.deposit(500);
        for (long bad : new long[] {0, -200, Long.MIN_VALUE}) {
            assertThrows(IllegalArgumentException.class,
                    () -> account.chargeFee(bad), "chargeFee(" + bad + ")");
            holds(account, 500, 1, "a refused fee");
        }
    }

    private static void holds(
            Account account, long cents, int count, String event) {
        assertEquals(cents, account.balance(), "the balance after " + event);
        assertEquals(count, account.depositCount(),
                "depositCount() after " + event);
    }
}
