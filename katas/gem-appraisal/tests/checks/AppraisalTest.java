package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.attempt;

import encap.Test;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import jeweller.Appraisal;
import jeweller.Gem;

class AppraisalTest {
    @Test("lists its gems, adds them up, and finds the first heaviest")
    void reports() {
        isIntact(new Appraisal(bag()), "");
    }

    @Test("recut returns a gem of the same name and the new weight")
    void recuts() {
        assertEquals("ruby 1", show(new Gem("ruby", 2).recut(1)),
                "the result of recut(1)");
        assertEquals("ruby 500", show(new Gem("ruby", 2).recut(500)),
                "the result of recut(500)");
    }

    @Test("recutting a gem that was handed in leaves the appraisal alone")
    void gemsHandedIn() {
        List<Gem> bag = bag();
        Appraisal appraisal = new Appraisal(bag);
        bag.forEach(gem -> gem.recut(500));
        isIntact(appraisal, " after the owner recut the originals");
    }

    @Test("recutting a gem from gems() leaves the appraisal alone")
    void gemsHandedOut() {
        survives("get(0).recut(500)", gems -> gems.get(0).recut(500));
        survives("forEach(gem -> gem.recut(500))",
                gems -> gems.forEach(gem -> gem.recut(500)));
    }

    @Test("recutting the gem from heaviest() leaves the appraisal alone")
    void heaviestHandedOut() {
        Appraisal appraisal = new Appraisal(bag());
        appraisal.heaviest().recut(500);
        isIntact(appraisal, " after heaviest().recut(500)");

        for (int count = 1; count <= 2; count++) {
            Appraisal few = new Appraisal(bag().subList(1, 1 + count));
            few.heaviest().recut(500);
            assertEquals("opal 7", show(few.gems().get(0)),
                    "a heaviest gem that comes first in a list of " + count
                            + ", after heaviest().recut(500),");
        }
    }

    @Test("changing the constructor's list leaves the appraisal alone")
    void listHandedIn() {
        List<Gem> bag = bag();
        Appraisal appraisal = new Appraisal(bag);
        bag.set(0, new Gem("glass", 9));
        bag.add(new Gem("glass", 9));
        isIntact(appraisal, " after the constructor's list changed");
        bag.clear();
        isIntact(appraisal, " after the constructor's list was cleared");
    }

    @Test("changing the list from gems() leaves the appraisal alone")
    void listHandedOut() {
        survives("add(glass)", gems -> gems.add(new Gem("glass", 9)));
        survives("set(0, glass)", gems -> gems.set(0, new Gem("glass", 9)));
        survives("clear()", List::clear);
        survives("iterator().remove()", gems -> {
            var iterator = gems.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("a gem needs a name, and 1 to 500 carats")
    void badGems() {
        refuses(() -> new Gem(null, 2), "new Gem(null, 2)");
        refuses(() -> new Gem(" ", 2), "new Gem(\" \", 2)");
        Gem ruby = new Gem("ruby", 2);
        for (int bad : new int[] {0, -1, 501}) {
            refuses(() -> new Gem("ruby", bad), "making a gem of " + bad);
            refuses(() -> ruby.recut(bad), "recut(" + bad + ")");
        }
        assertEquals(2, ruby.carats(), "the weight after a refused recut");
    }

    @Test("refuses a null or empty list, and a null gem")
    void badLists() {
        refuses(() -> new Appraisal(null), "new Appraisal(null)");
        refuses(() -> new Appraisal(List.of()), "appraising an empty list");
        refuses(() -> new Appraisal(Arrays.asList(new Gem("ruby", 2), null)),
                "appraising a list that holds null");
    }

    @Test("two appraisals share nothing (a static field is shared by all)")
    void separate() {
        Appraisal first = new Appraisal(bag());
        new Appraisal(List.of(new Gem("glass", 9)));
        isIntact(first, " after a second appraisal was made");
    }

    private static List<Gem> bag() {
        return new ArrayList<>(List.of(
                new Gem("ruby", 2), new Gem("opal", 7), new Gem("jade", 7)));
    }

    private static void survives(String call, Consumer<List<Gem>> attack) {
        Appraisal appraisal = new Appraisal(bag());
        attempt(() -> attack.accept(appraisal.gems()));
        isIntact(appraisal, " after gems()." + call);
    }

    private static void isIntact(Appraisal appraisal, String when) {
        assertEquals(List.of("ruby 2", "opal 7", "jade 7"),
                appraisal.gems().stream().map(AppraisalTest::show).toList(),
                "the appraisal" + when);
        assertEquals(16, appraisal.totalCarats(), "totalCarats()" + when);
        assertEquals("opal 7", show(appraisal.heaviest()), "heaviest()" + when);
    }

    private static String show(Gem gem) {
        return gem.name() + " " + gem.carats();
    }

    private static void refuses(Runnable action, String what) {
        assertThrows(IllegalArgumentException.class, action::run, what);
    }
}
