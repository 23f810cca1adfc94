package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import transit.Bus;
import transit.Ferry;
import transit.TravelCard;

class TravelCardTest {
    @Test("paying moves the fare from the credit to today's spending")
    void pays() {
        TravelCard card = new TravelCard(1000);
        TravelCard other = new TravelCard(70);
        assertTrue(card.pay(120), "pay(120) with 1000 should return true.");
        assertTrue(card.pay(1), "pay(1) with 880 should return true.");
        shows(879, 121, card, "after fares of 120 and 1");
        shows(70, 0, other, "of an unused card");
    }

    @Test("a card that cannot cover the charge says no, and is unchanged")
    void declines() {
        TravelCard card = new TravelCard(199);
        assertFalse(card.pay(200), "pay(200) with 199 should return false.");
        shows(199, 0, card, "after a declined fare");
        assertTrue(card.pay(199), "pay(199) with 199 should return true.");
        shows(0, 199, card, "after spending the last cent");
    }

    @Test("a day never costs more than 500, however big the fare")
    void caps() {
        for (int fare : new int[] {300, Integer.MAX_VALUE}) {
            TravelCard card = new TravelCard(1000);
            card.pay(300);
            assertTrue(card.pay(fare), "pay(" + fare + ") should return true: "
                + "with 300 spent it costs only 200, and the card had 700."
                + (fare > 500 ? " A sum too big for an int wraps round." : ""));
            shows(500, 500, card, "after fares of 300 and " + fare);
        }
    }

    @Test("the credit has to cover only the capped charge")
    void needsOnlyTheCharge() {
        TravelCard card = new TravelCard(500);
        card.pay(400);
        assertTrue(card.pay(350), "With 400 spent, a fare of 350 costs only "
            + "100. The card had 100, so pay should return true.");
        assertTrue(card.pay(350), "Once the cap is reached rides are free, "
            + "so even an empty card should return true.");
        shows(0, 500, card, "after a free ride");
    }

    @Test("a new day starts a new cap")
    void startsAgain() {
        TravelCard card = new TravelCard(1000);
        card.pay(500);
        card.startNewDay();
        card.pay(200);
        shows(300, 200, card, "after 500 yesterday and 200 today");
    }

    @Test("a fare below 1 is refused, and so is a card with negative credit")
    void refuses() {
        TravelCard card = new TravelCard(1000);
        for (int fare : new int[] {-200, 0}) {
            assertThrows(IllegalArgumentException.class,
                () -> card.pay(fare), "pay(" + fare + ")");
            shows(1000, 0, card, "after the refused pay(" + fare + ")");
        }
        assertThrows(IllegalArgumentException.class,
            () -> new TravelCard(-1), "new TravelCard(-1)");
    }

    @Test("the bus and the ferry share one daily cap")
    void sharesTheCap() {
        TravelCard card = new TravelCard(500);
        assertTrue(new Bus().board(card), "The bus turned away a good card.");
        shows(300, 200, card, "after a bus");
        assertTrue(new Ferry().board(card),
            "The ferry turned away a card that covers the capped charge.");
        shows(0, 500, card, "after a bus and a ferry");
        assertTrue(new Bus().board(card), "The bus refused a free ride.");
    }

    @Test("the ferry charges 350, and nobody boards without paying")
    void passesOnTheAnswer() {
        TravelCard card = new TravelCard(400);
        assertTrue(new Ferry().board(card), "The ferry refused a good card.");
        shows(50, 350, card, "after a ferry");
        assertFalse(new Ferry().board(card),
            "The card could not pay, but Ferry.board returned true.");
        assertFalse(new Bus().board(card),
            "The card could not pay, but Bus.board returned true.");
        shows(50, 350, card, "after being turned away");
    }

    private static void shows(
            int left, int spent, TravelCard card, String when) {
        assertEquals(left + " left, " + spent + " spent today",
            card.statement(), "the statement " + when);
    }
}
