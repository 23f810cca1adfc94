package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;
import static encap.Assert.attempt;

import encap.Test;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import lottery.Ticket;

class TicketTest {
    private static final List<Integer> TABLE = List.of(0, 5, 50, 1000);

    @Test("PICKS is 3, and PRIZES is a list of the four prizes")
    void constants() {
        assertEquals(3, Ticket.PICKS, "PICKS");
        assertEquals(TABLE, prizes(), "PRIZES");
    }

    @Test("nobody can change PRIZES")
    void prizesAreConstant() {
        survives("set(0, 999)", list -> list.set(0, 999));
        survives("replaceAll(prize -> 999)", list -> list.replaceAll(n -> 999));
        survives("add(999)", list -> list.add(999));
        survives("clear()", List::clear);
        survives("iterator().remove()", list -> {
            var iterator = list.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("shows its numbers smallest first, and pays by the matches")
    void pays() {
        Ticket ticket = new Ticket(20, 1, 7);
        assertEquals(new int[] {1, 7, 20}, ticket.numbers(), "numbers()");
        assertEquals(0, ticket.prize(2, 3, 4), "the prize for no match");
        assertEquals(5, ticket.prize(2, 7, 4), "the prize for one match");
        assertEquals(50, ticket.prize(20, 3, 1), "the prize for two matches");
        assertEquals(1000, ticket.prize(7, 20, 1), "the prize for three");
        assertEquals(5, ticket.prize(7, 7, 7), "the prize for 7, 7, 7");
    }

    @Test("changing the constructor's array leaves the ticket alone")
    void copiesOnTheWayIn() {
        int[] slip = {1, 2, 3};
        Ticket ticket = new Ticket(slip);
        slip[2] = 9;
        isIntact(ticket, "the caller changed the array that it had passed");
    }

    @Test("changing the array from numbers() leaves the ticket alone")
    void copiesOnTheWayOut() {
        Ticket ticket = new Ticket(1, 2, 3);
        ticket.numbers()[2] = 9;
        isIntact(ticket, "numbers()[2] = 9");
    }

    @Test("never changes its caller's array")
    void leavesArraysAlone() {
        int[] array = {9, 2, 5};
        Ticket ticket = new Ticket(array);
        assertEquals(new int[] {9, 2, 5}, array,
                "the caller's own array after new Ticket(array)");
        ticket.prize(array);
        assertEquals(new int[] {9, 2, 5}, array,
                "the caller's own array after prize(array)");
    }

    @Test("takes only three different numbers from 1 to 20")
    void badNumbers() {
        int[][] slips = {
            null, {}, {1, 2}, {1, 2, 3, 4}, {0, 2, 3}, {21, 2, 3}, {4, 2, 4},
        };
        for (int[] slip : slips) {
            assertThrows(IllegalArgumentException.class, () -> new Ticket(slip),
                    "making a ticket from " + Arrays.toString(slip));
        }
    }

    @Test("two tickets share nothing (a static field is shared by all)")
    void separate() {
        Ticket first = new Ticket(1, 2, 3);
        new Ticket(7, 8, 9);
        isIntact(first, "a second ticket was made");
    }

    // Read as an Object, so that the other tests run while it is an array.
    @SuppressWarnings("unchecked")
    private static List<Integer> prizes() {
        Object prizes = Ticket.PRIZES;
        assertTrue(prizes instanceof List, "PRIZES must be a List<Integer>."
                + " Anyone can overwrite the slots of an array, final or not.");
        return (List<Integer>) prizes;
    }

    // Repairs the shared table, so that one leak does not fail other tests.
    private static void survives(String call, Consumer<List<Integer>> attack) {
        List<Integer> prizes = prizes();
        List<Integer> before = List.copyOf(prizes);
        attempt(() -> attack.accept(prizes));
        List<Integer> after = List.copyOf(prizes);
        if (after.size() != before.size()) {
            prizes.clear();
            prizes.addAll(before);
        } else if (!after.equals(before)) {
            Collections.copy(prizes, before);
        }
        assertEquals(before, after, "the table after PRIZES." + call);
    }

    private static void isIntact(Ticket ticket, String event) {
        assertEquals(new int[] {1, 2, 3}, ticket.numbers(),
                "the ticket, after " + event + ",");
        assertEquals(0, ticket.prize(7, 8, 9),
                "the prize for 7, 8, 9, after " + event + ",");
    }
}
