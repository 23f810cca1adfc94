package checks;

import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import club.Fund;
import encap.Test;

class FundTest {
    @Test("callers still add, spend and read in dollars")
    void speaksDollars() {
        Fund fund = new Fund();
        Fund other = new Fund();
        fund.add(12.50);
        fund.spend(2.25);
        holds(10.25, fund, "after adding 12.50 and spending 2.25");
        holds(0, other, "for a new fund");
    }

    @Test("ten coins of 0.10 buy something for 1.00")
    void doesNotDrift() {
        Fund fund = new Fund();
        for (int coin = 0; coin < 10; coin++) {
            fund.add(0.10);
        }
        assertTrue(fund.canAfford(1.00), "After ten coins of 0.10, "
            + "canAfford(1.00) was false. Is the stored total exact?");
        assertFalse(fund.canAfford(1.01), "1.00 should not cover 1.01.");
        fund.spend(1.00);
        holds(0, fund, "after spending it all");
    }

    @Test("no amount gains or loses a cent on its way in or out")
    void keepsEveryCent() {
        for (double dollars : new double[] {19.99, 0.29, 0.57, 1.10, 0.07}) {
            Fund fund = new Fund();
            fund.add(dollars);
            holds(dollars, fund, "after add(" + dollars + ")");
            assertTrue(fund.canAfford(dollars),
                "A fund of " + dollars + " should afford " + dollars + ".");
            fund.add(0.10);
            fund.add(0.20);
            fund.spend(dollars);
            holds(0.30, fund, "when 0.10 and 0.20 are left");
        }
    }

    @Test("each amount is rounded to the nearest cent")
    void rounds() {
        Fund fund = new Fund();
        fund.add(1.004);
        fund.add(1.004);
        holds(2.00, fund, "after adding 1.004 twice");
        assertTrue(fund.canAfford(2.004), "2.004 rounds to 2.00, "
            + "so a fund of 2.00 should afford it.");
        fund.spend(0.996);
        holds(1.00, fund, "after spending 0.996 of 2.00");
    }

    @Test("a fund of billions is still exact")
    void growsLarge() {
        Fund fund = new Fund();
        for (int gift = 0; gift < 3000; gift++) {
            fund.add(1_000_000);
        }
        fund.add(0.01);
        assertTrue(fund.getDollars() == 3_000_000_000.01,
            "The fund should hold 3,000,000,000.01 dollars, but it says "
                + fund.getDollars() + ". Is its field big enough?");
    }

    @Test("an amount out of range is still refused")
    void refusesBadAmounts() {
        Fund fund = new Fund();
        fund.add(5);
        for (double bad : new double[] {-1, 0, 0.009, 1000000.01, Double.NaN}) {
            assertThrows(IllegalArgumentException.class,
                () -> fund.add(bad), "add(" + bad + ")");
            assertThrows(IllegalArgumentException.class,
                () -> fund.spend(bad), "spend(" + bad + ")");
            assertThrows(IllegalArgumentException.class,
                () -> fund.canAfford(bad), "canAfford(" + bad + ")");
            holds(5, fund, "after refusing " + bad);
        }
    }

    @Test("spending more than the fund holds is still refused")
    void refusesOverspending() {
        Fund fund = new Fund();
        fund.add(5);
        assertThrows(IllegalStateException.class,
            () -> fund.spend(5.01), "spend(5.01) from a fund of 5.00");
        holds(5, fund, "after the refused spend(5.01)");
    }

    // The drift is far too small for assertClose to notice.
    private static void holds(double dollars, Fund fund, String when) {
        assertTrue(fund.getDollars() == dollars,
            "getDollars() should be exactly " + dollars + " " + when
                + ", but it is " + fund.getDollars() + ".");
    }
}
