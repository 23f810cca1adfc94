package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import bank.Account;
import client.audit.ExternalAuditor;
import encap.Test;

class ExternalAuditorTest {
    @Test("the external auditor counts the deposits over an amount")
    void counts() {
        Account account = new Account();
        account.deposit(100);
        account.deposit(101);
        ExternalAuditor auditor = new ExternalAuditor(account);
        assertEquals(1, auditor.countOver(100),
                "countOver(100) after deposits of 100 and 101");
        account.deposit(900);
        assertEquals(2, auditor.countOver(100),
                "countOver(100) after a later deposit of 900");
    }

    @Test("an account still takes deposits of 1 to 1,000,000 cents only")
    void deposits() {
        Account account = new Account();
        account.deposit(1);
        account.deposit(1_000_000);
        for (long bad : new long[] {0, -5, 1_000_001}) {
            assertThrows(IllegalArgumentException.class,
                    () -> account.deposit(bad), "deposit(" + bad + ")");
        }
        assertEquals(1_000_001, account.balance(),
                "the balance after deposits of 1 and 1000000");
    }
}
