package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import bank.access.Customer;
import bank.services.Atm;
import bank.services.Bank;
import bank.services.OnlineManager;
import encap.Test;

class CustomerTest {
    private final Bank bank = new Bank();
    private final int mine = bank.open(90_000);
    private final int theirs = bank.open(0);
    private final Customer customer = new Customer(bank, mine);
    private final OnlineManager online = new OnlineManager(bank);

    @Test("a customer can take cash, up to the ATM's limit")
    void takesCash() {
        customer.takeCash(20_000);
        balancesAre(70_000, 0, "takeCash(20000)");
    }

    @Test("a customer cannot take more cash than the ATM allows")
    void cashLimit() {
        refuses(() -> customer.takeCash(20_001), "takeCash(20001)");
    }

    @Test("a payment reaches the payee, and has no cash limit")
    void pays() {
        customer.pay(theirs, 90_000);
        balancesAre(0, 90_000, "paying 90000 cents");
    }

    @Test("a payment to a wrong number loses no money")
    void wrongNumber() {
        refuses(() -> customer.pay(99, 500), "paying account 99");
        refuses(() -> customer.pay(0, 500), "paying account 0");
    }

    @Test("nobody can move nothing, a negative sum, or more than they have")
    void badAmounts() {
        for (long cents : new long[] {0, -500, 90_001, Long.MIN_VALUE}) {
            refuses(() -> customer.takeCash(cents), "takeCash(" + cents + ")");
            refuses(() -> customer.pay(theirs, cents), "paying " + cents);
        }
    }

    @Test("a customer sees changes made at other doors")
    void seesTheRealBalance() {
        new Atm(bank).withdraw(mine, 1_000);
        balancesAre(89_000, 0, "a withdrawal at another ATM");
        online.transfer(mine, theirs, 9_000);
        balancesAre(80_000, 9_000, "a transfer by another OnlineManager");
    }

    @Test("the bank still opens accounts with 0 to 1,000,000 cents only")
    void opening() {
        assertEquals(1_000_000, online.balance(bank.open(1_000_000)),
                "the balance after open(1000000)");
        refuses(() -> bank.open(-1), "open(-1)");
        refuses(() -> bank.open(1_000_001), "open(1000001)");
    }

    @Test("two customers share nothing (a static field is shared by all)")
    void separate() {
        Bank rival = new Bank();
        rival.open(5_000);
        new Customer(rival, rival.open(7_000));
        assertEquals(90_000, customer.balance(),
                "the first customer's balance(), after a second was made,");
        customer.takeCash(1_000);
        balancesAre(89_000, 0, "the first customer took 1000 cents");
    }

    private void refuses(Runnable action, String what) {
        assertThrows(IllegalArgumentException.class, action::run, what);
        balancesAre(90_000, 0, what + " was refused");
    }

    private void balancesAre(long own, long other, String event) {
        assertEquals(own, online.balance(mine), "the balance after " + event);
        assertEquals(own, customer.balance(),
                "the customer's balance() after " + event);
        assertEquals(other, online.balance(theirs),
                "the other account's balance after " + event);
    }
}
