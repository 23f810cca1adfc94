package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.fail;

import encap.Test;
import pets.Cat;

class CatTest {
    private static final String[] BAD_NAMES = {null, "", "   "};
    private static final int[] BAD_AGES = {-1000, -1, 41, 1000};
    private static final int[] BAD_WEIGHTS = {0, -4000, 49, 25001};

    @Test("each cat has her own name, age and weight")
    void remembers() {
        Cat biscuit = new Cat("Biscuit", 3, 4000);
        Cat pickle = new Cat("Pickle", 9, 5200);
        assertEquals("Biscuit", biscuit.getName(), "Biscuit's name");
        assertEquals(3, biscuit.getAge(), "Biscuit's age");
        assertEquals(4000, biscuit.getWeight(), "Biscuit's weight");
        assertEquals(9, pickle.getAge(), "Pickle's age");
    }

    @Test("the setters accept sensible values, right up to the limits")
    void changes() {
        Cat cat = new Cat("Biscuit", 3, 4000);
        cat.setName("Lady Biscuit");
        assertEquals("Lady Biscuit", cat.getName(), "her new name");
        for (int age : new int[] {4, 0, 40}) {
            allow(() -> cat.setAge(age), "setAge(" + age + ")");
            assertEquals(age, cat.getAge(), "her new age");
        }
        for (int weight : new int[] {4100, 50, 25000}) {
            allow(() -> cat.setWeight(weight), "setWeight(" + weight + ")");
            assertEquals(weight, cat.getWeight(), "her new weight");
        }
    }

    @Test("a new cat may be a tiny kitten or a huge old tom")
    void startsAtTheLimits() {
        allow(() -> new Cat("Dot", 0, 50), "new Cat(\"Dot\", 0, 50)");
        allow(() -> new Cat("Tom", 40, 25000), "new Cat(\"Tom\", 40, 25000)");
    }

    @Test("setName refuses a missing name, and keeps the old one")
    void guardsName() {
        Cat cat = new Cat("Biscuit", 3, 4000);
        for (String name : BAD_NAMES) {
            String call = "setName(" + quoted(name) + ")";
            refuse(() -> cat.setName(name), call);
            assertEquals("Biscuit", cat.getName(),
                "her name after the refused " + call);
        }
    }

    @Test("setAge refuses a silly age, and keeps the old one")
    void guardsAge() {
        Cat cat = new Cat("Biscuit", 3, 4000);
        for (int age : BAD_AGES) {
            String call = "setAge(" + age + ")";
            refuse(() -> cat.setAge(age), call);
            assertEquals(3, cat.getAge(), "her age after the refused " + call);
        }
    }

    @Test("setWeight refuses a silly weight, and keeps the old one")
    void guardsWeight() {
        Cat cat = new Cat("Biscuit", 3, 4000);
        for (int weight : BAD_WEIGHTS) {
            String call = "setWeight(" + weight + ")";
            refuse(() -> cat.setWeight(weight), call);
            assertEquals(4000, cat.getWeight(),
                "her weight after the refused " + call);
        }
    }

    @Test("the constructor refuses the same values as the setters")
    void guardsTheCatFlap() {
        for (int age : BAD_AGES) {
            refuseCat("Biscuit", age, 4000);
        }
        for (int weight : BAD_WEIGHTS) {
            refuseCat("Biscuit", 3, weight);
        }
        for (String name : BAD_NAMES) {
            refuseCat(name, 3, 4000);
        }
    }

    private static void refuseCat(String name, int age, int weight) {
        refuse(() -> new Cat(name, age, weight),
            "new Cat(" + quoted(name) + ", " + age + ", " + weight + ")");
    }

    private static void refuse(Runnable action, String call) {
        assertThrows(IllegalArgumentException.class, action::run, call);
    }

    private static void allow(Runnable action, String call) {
        try {
            action.run();
        } catch (IllegalArgumentException refusal) {
            fail(call + " was refused, but the task allows it. "
                + "Look at each < and > in your checks.");
        }
    }

    private static String quoted(String text) {
        return text == null ? "null" : "\"" + text + "\"";
    }
}
