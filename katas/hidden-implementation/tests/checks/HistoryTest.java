package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.attempt;

import encap.Test;
import history.History;
import java.util.List;
import java.util.function.Consumer;

class HistoryTest {
    @Test("keeps the latest pages, newest first")
    void keepsTheLatest() {
        assertEquals(List.of(), visited(3).recent(), "a new history");
        assertEquals(List.of("b", "b", "a"), visited(9, "a", "b", "b").recent(),
                "a history of 9 after visits to a, b, b");
        assertEquals(List.of("c", "b"), visited(2, "a", "b", "c").recent(),
                "a history of 2 after visits to a, b, c");
    }

    @Test("clear() forgets every page, and the history works on")
    void clears() {
        History pages = visited(3, "a", "b", "c");
        pages.clear();
        assertEquals(List.of(), pages.recent(), "the history after clear()");
        pages.visit("d");
        assertEquals(List.of("d"), pages.recent(),
                "the history after clear() and a visit to d");
    }

    @Test("clear() does not change how many pages are kept")
    void keepsItsSize() {
        for (List<String> kept : List.of(List.of("c"), List.of("c", "b"))) {
            History pages = visited(kept.size(), "z");
            pages.clear();
            List.of("a", "b", "c").forEach(pages::visit);
            assertEquals(kept, pages.recent(), "a history of " + kept.size()
                    + " after clear() and visits to a, b, c");
        }
    }

    @Test("each call of keeping makes a separate history")
    void separate() {
        History first = visited(3, "a");
        assertEquals(List.of("b"), visited(3, "b").recent(),
                "a second history");
        assertEquals(List.of("a"), first.recent(), "the first history");
        History.keeping(1);
        first.visit("c");
        assertEquals(List.of("c", "a"), first.recent(),
                "a history of 3, after a history of 1 was made,");
    }

    @Test("takes sizes from 1 to 100, and no null or blank page")
    void limits() {
        assertEquals(List.of("b"), visited(1, "a", "b").recent(),
                "a history of 1 after visits to a, b");
        for (int bad : new int[] {0, -1, 101}) {
            refuses(() -> History.keeping(bad), "keeping(" + bad + ")");
        }
        History pages = visited(100, "a");
        refuses(() -> pages.visit(null), "visit(null)");
        refuses(() -> pages.visit(" "), "visit(\" \")");
        assertEquals(List.of("a"), pages.recent(), "the history after those");
    }

    @Test("nobody can change a history through recent()")
    void noLeak() {
        survives("add(\"x\")", list -> list.add("x"));
        survives("set(0, \"x\")", list -> list.set(0, "x"));
        survives("clear()", List::clear);
        survives("iterator().remove()", list -> {
            var iterator = list.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    private static History visited(int size, String... pages) {
        History result = History.keeping(size);
        for (String page : pages) {
            result.visit(page);
        }
        return result;
    }

    private static void survives(String call, Consumer<List<String>> attack) {
        History pages = visited(3, "a", "b");
        attempt(() -> attack.accept(pages.recent()));
        assertEquals(List.of("b", "a"), pages.recent(),
                "the history after recent()." + call);
    }

    private static void refuses(Runnable action, String what) {
        assertThrows(IllegalArgumentException.class, action::run, what);
    }
}
