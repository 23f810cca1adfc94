package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.attempt;

import encap.Test;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import treasure.GemChest;

class GemChestTest {
    private static final List<String> THREE = List.of("ruby", "opal", "jade");

    @Test("shows its gems in the order they went in")
    void keepsOrder() {
        GemChest chest = new GemChest(new ArrayList<>(THREE));
        assertEquals(THREE, chest.gems(), "a new chest's gems");
        addTo(chest, "ruby");
        assertEquals(List.of("ruby", "opal", "jade", "ruby"), chest.gems(),
                "the gems after add(\"ruby\")");
    }

    @Test("changing the constructor's list leaves the chest alone")
    void copiesOnTheWayIn() {
        List<String> bag = new ArrayList<>(THREE);
        GemChest chest = new GemChest(bag);
        bag.set(0, "pebble");
        bag.add("glass");
        assertEquals(THREE, chest.gems(),
                "the chest, after the list given to its constructor changed,");
        bag.clear();
        assertEquals(THREE, chest.gems(),
                "the chest, after that list was cleared,");
    }

    @Test("adding to the chest leaves the constructor's list alone")
    void leavesTheBagAlone() {
        List<String> bag = new ArrayList<>(THREE);
        addTo(new GemChest(bag), "pearl");
        assertEquals(THREE, bag, "the caller's list after chest.add(...)");
    }

    @Test("a chest made from a read-only list still takes gems")
    void startsFromReadOnly() {
        GemChest chest = new GemChest(List.of());
        addTo(chest, "pearl");
        assertEquals(List.of("pearl"), chest.gems(), "the gems");
    }

    @Test("nobody can slip a gem in through gems()")
    void noAdding() {
        survives("add(\"glass\")", gems -> gems.add("glass"));
    }

    @Test("nobody can swap or reorder gems through gems()")
    void noSwapping() {
        survives("set(0, \"pebble\")", gems -> gems.set(0, "pebble"));
        survives("sort(null)", gems -> gems.sort(null));
    }

    @Test("nobody can take a gem out through gems()")
    void noRemoving() {
        survives("clear()", List::clear);
        survives("remove(0)", gems -> gems.remove(0));
        survives("subList(0, 2).clear()", gems -> gems.subList(0, 2).clear());
        survives("iterator().remove()", gems -> {
            var iterator = gems.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("holds five gems, and refuses a sixth")
    void capacity() {
        List<String> five = Collections.nCopies(5, "opal");
        assertEquals(five, new GemChest(five).gems(), "a chest made with five");
        GemChest chest = new GemChest(new ArrayList<>(five.subList(0, 4)));
        addTo(chest, "opal");
        refuses(() -> chest.add("jade"), "adding a sixth gem");
        assertEquals(five, chest.gems(), "the gems after a refused add");
        refuses(() -> new GemChest(Collections.nCopies(6, "opal")),
                "making a chest with six gems");
    }

    @Test("refuses a null list, and null or blank gems")
    void badGems() {
        refuses(() -> new GemChest(null), "new GemChest(null)");
        GemChest chest = new GemChest(new ArrayList<>(THREE));
        for (String bad : Arrays.asList(null, "", "  ")) {
            String shown = bad == null ? "null" : '"' + bad + '"';
            refuses(() -> chest.add(bad), "add(" + shown + ")");
            refuses(() -> new GemChest(Arrays.asList("ruby", bad)),
                    "making a chest from a list that holds " + shown);
        }
        assertEquals(THREE, chest.gems(), "the gems after a refused add");
    }

    @Test("an empty chest and a full one are just as safe")
    void emptyAndFull() {
        GemChest empty = new GemChest(new ArrayList<>());
        attempt(() -> empty.gems().add("glass"));
        assertEquals(List.of(), empty.gems(),
                "an empty chest after gems().add(\"glass\")");

        List<String> five = Collections.nCopies(5, "opal");
        List<String> bag = new ArrayList<>(five);
        GemChest full = new GemChest(bag);
        bag.clear();
        assertEquals(five, full.gems(),
                "a full chest, after its constructor's list was cleared,");
        attempt(() -> full.gems().clear());
        assertEquals(five, full.gems(), "a full chest after gems().clear()");
    }

    @Test("two chests share nothing (a static field is shared by all)")
    void separate() {
        GemChest first = new GemChest(new ArrayList<>(THREE));
        new GemChest(new ArrayList<>(List.of("pearl")));
        assertEquals(THREE, first.gems(),
                "the first chest, after a second was made,");
    }

    private static void survives(String call, Consumer<List<String>> attack) {
        GemChest fresh = new GemChest(new ArrayList<>(THREE));
        attempt(() -> attack.accept(fresh.gems()));
        assertEquals(THREE, fresh.gems(), "the chest after gems()." + call);

        GemChest used = new GemChest(new ArrayList<>(THREE.subList(0, 2)));
        addTo(used, "jade");
        attempt(() -> attack.accept(used.gems()));
        assertEquals(THREE, used.gems(),
                "the chest after add(...) and then gems()." + call);
    }

    private static void addTo(GemChest chest, String gem) {
        try {
            chest.add(gem);
        } catch (UnsupportedOperationException readOnly) {
            throw new AssertionError("add failed, because the list inside the"
                    + " chest is read-only. The chest needs a list of its own"
                    + " that it can change.", readOnly);
        }
    }

    private static void refuses(Runnable action, String what) {
        assertThrows(IllegalArgumentException.class, action::run, what);
    }
}
