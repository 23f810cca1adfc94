package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import library.kiosk.Kiosk;

class KioskTest {
    private final Kiosk kiosk = new Kiosk();

    @Test("a book is lent for 21 days, however its title is typed")
    void books() {
        assertEquals(31, kiosk.borrow("Emma", 10),
                "the due day of Emma, borrowed on day 10,");
        assertEquals(21, kiosk.borrow("DRACULA", 0),
                "the due day of DRACULA, borrowed on day 0,");
    }

    @Test("a DVD is lent for 7 days")
    void dvds() {
        int days = kiosk.borrow("Metropolis", 0);
        assertTrue(days == 7, "A DVD went out for " + days + " days, not 7."
                + " Does loanDays() in Dvd still override the one in Item?"
                + " Put @Override on it, and the compiler will tell you.");
    }

    @Test("each late day costs 25 cents, and fines add up")
    void fines() {
        kiosk.giveBack("Emma", kiosk.borrow("Emma", 0));
        kiosk.giveBack("Dracula", kiosk.borrow("Dracula", 0) - 5);
        assertEquals(0, kiosk.finesOwed(), "the fine for returns in time");
        kiosk.giveBack("Emma", kiosk.borrow("Emma", 30) + 1);
        assertEquals(25, kiosk.finesOwed(), "the fine for one late day");
        kiosk.giveBack("Dracula", kiosk.borrow("Dracula", 30) + 3);
        assertEquals(100, kiosk.finesOwed(), "the total after three more");
    }

    @Test("an item cannot be borrowed twice, or given back twice")
    void oneLoanAtATime() {
        kiosk.borrow("Emma", 0);
        assertThrows(IllegalStateException.class,
                () -> kiosk.borrow("Emma", 1), "borrowing a book that is out");
        kiosk.giveBack("Emma", 2);
        assertThrows(IllegalStateException.class,
                () -> kiosk.giveBack("Emma", 99), "giving a book back twice");
        assertEquals(0, kiosk.finesOwed(), "the fine after a refused return");
    }

    @Test("an unknown title is refused")
    void unknownTitle() {
        assertThrows(IllegalArgumentException.class,
                () -> kiosk.borrow("Ulysses", 0), "borrowing an unknown title");
        assertThrows(IllegalArgumentException.class,
                () -> kiosk.giveBack("Ulysses", 0), "returning an unknown one");
    }

    @Test("two kiosks share nothing (a static field is shared by all)")
    void separate() {
        Kiosk other = new Kiosk();
        kiosk.giveBack("Emma", kiosk.borrow("Emma", 0) + 1);
        assertEquals(0, other.finesOwed(), "the fines at an unused kiosk");
    }
}
