package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.attempt;

import encap.Test;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import league.Roster;

class RosterTest {
    private static final List<String> PAIR = List.of("Bo", "Ada");

    @Test("keeps 1 to 5 players, in order")
    void keepsPlayers() {
        assertEquals(List.of("Bo"), owls("Bo").players(), "players()");
        assertEquals(List.of("E", "D", "C", "B", "A"),
                owls("E", "D", "C", "B", "A").players(), "players()");
    }

    @Test("can be made from a read-only list")
    void takesReadOnly() {
        try {
            assertEquals(PAIR, new Roster("Owls", PAIR).players(), "players()");
        } catch (NullPointerException thrown) {
            throw new AssertionError("A roster made from List.of(...) threw a"
                    + " NullPointerException. Such a list throws one if you ask"
                    + " it contains(null), so check the players in a loop.",
                    thrown);
        }
    }

    @Test("changing the constructor's list leaves the roster alone")
    void copiesOnTheWayIn() {
        List<String> sheet = new ArrayList<>(PAIR);
        Roster roster = new Roster("Owls", sheet);
        sheet.set(0, "Ringer");
        sheet.add("Cy");
        assertEquals(PAIR, roster.players(),
                "the roster, after the list given to it changed,");
        sheet.clear();
        assertEquals(PAIR, roster.players(),
                "the roster, after that list was cleared,");
    }

    @Test("nobody can change a roster through players()")
    void noLeak() {
        survives("add(\"Ringer\")", list -> list.add("Ringer"));
        survives("set(0, \"Ringer\")", list -> list.set(0, "Ringer"));
        survives("clear()", List::clear);
        survives("iterator().remove()", list -> {
            var iterator = list.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("with makes a longer roster, and leaves the old one alone")
    void grows() {
        Roster roster = owls("Bo", "Ada");
        assertEquals(owls("Bo", "Ada", "Cy"), roster.with("Cy"),
                "the result of with(\"Cy\")");
        assertEquals(PAIR, roster.players(), "the old roster after with");
    }

    @Test("spaces around the team's name make no difference")
    void equalValues() {
        Roster spaced = new Roster(" Owls ", new ArrayList<>(PAIR));
        assertEquals("Owls", spaced.team(), "team() for \" Owls \"");
        assertEquals(owls("Bo", "Ada"), spaced, "the roster for \" Owls \"");
        assertEquals(owls("Bo", "Ada").hashCode(), spaced.hashCode(),
                "the hash code of an equal roster");
    }

    @Test("refuses a null or blank team")
    void badTeams() {
        refuses(() -> new Roster(null, new ArrayList<>(PAIR)), "a null team");
        refuses(() -> new Roster("  ", new ArrayList<>(PAIR)), "a blank team");
    }

    @Test("refuses a list that is null, empty or too long")
    void badLists() {
        refuses(() -> new Roster("Owls", null), "a null list");
        refuses(() -> owls(), "an empty list");
        refuses(() -> owls("A", "B", "C", "D", "E", "F"), "six players");
    }

    @Test("refuses a null, blank or repeated player")
    void badPlayers() {
        refuses(() -> owls("Bo", null), "a null player");
        refuses(() -> owls("Bo", " "), "a blank player");
        refuses(() -> owls("Bo", "Ada", new String("Bo")), "Bo twice");
    }

    @Test("with obeys the same rules")
    void badAdditions() {
        Roster roster = owls("Bo", "Ada");
        refuses(() -> roster.with(null), "a null player, added by with,");
        refuses(() -> roster.with(" "), "a blank player, added by with,");
        refuses(() -> roster.with("Bo"), "a second Bo, added by with,");
        assertEquals(PAIR, roster.players(), "the roster after a refused with");
        refuses(() -> owls("A", "B", "C", "D", "E").with("F"),
                "a sixth player, added by with,");
    }

    private static Roster owls(String... players) {
        return new Roster("Owls", new ArrayList<>(Arrays.asList(players)));
    }

    private static void survives(String call, Consumer<List<String>> attack) {
        Roster grown = owls("Bo").with("Ada");
        for (Roster roster : List.of(owls("Bo", "Ada"), grown)) {
            attempt(() -> attack.accept(roster.players()));
            assertEquals(PAIR, roster.players(),
                    "the roster after players()." + call);
        }
    }

    private static void refuses(Runnable action, String fault) {
        assertThrows(IllegalArgumentException.class, action::run,
                "making a roster that has " + fault);
    }
}
