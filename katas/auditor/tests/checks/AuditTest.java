package checks;

import static encap.Assert.assertEquals;

import bank.Account;
import bank.Auditor;
import encap.Test;

class AuditTest {
    private final Account account = new Account();
    private final Auditor auditor = new Auditor();

    @Test("three deposits are free, and a fourth brings the fee")
    void threshold() {
        deposit(3, 1_000);
        auditLeaves(3_000, "three deposits of 1000");
        deposit(1, 1_000);
        auditLeaves(3_800, "a fourth deposit of 1000");
    }

    @Test("the same deposits are never charged twice")
    void chargesOnce() {
        deposit(9, 1_000);
        auditLeaves(8_800, "nine deposits of 1000");
        auditLeaves(8_800, "no further deposit");
        deposit(3, 1_000);
        auditLeaves(11_800, "three more deposits of 1000");
    }

    @Test("an audit never takes a balance below zero")
    void neverOverdraws() {
        deposit(4, 10);
        auditLeaves(0, "four deposits of 10");
    }

    @Test("each account has its own count")
    void separateCounts() {
        deposit(3, 1_000);
        new Account().deposit(1_000);
        auditLeaves(3_000, "three deposits here and one in another account");
    }

    private void deposit(int times, long cents) {
        for (int i = 0; i < times; i++) {
            account.deposit(cents);
        }
    }

    private void auditLeaves(long cents, String event) {
        auditor.audit(account);
        assertEquals(cents, account.balance(),
                "the balance after " + event + " and an audit");
    }
}
