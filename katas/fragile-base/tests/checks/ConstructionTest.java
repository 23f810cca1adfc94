package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import lifts.Lift;

class ConstructionTest {
    private static final class CustomLift extends Lift {
        private final boolean ready;

        CustomLift() {
            ready = true;
        }

        CustomLift(int capacity) {
            super(capacity);
            ready = true;
        }

        @Override
        protected boolean admits(int group) {
            assertTrue(ready, "A constructor of Lift called admits, before"
                    + " the subclass had set its own fields.");
            return super.admits(group);
        }
    }

    @Test("a subclass can choose a capacity from 1 to 8")
    void capacities() {
        assertEquals(1, new CustomLift(1).capacity(), "capacity() of Lift(1)");
        assertEquals(8, new CustomLift(8).capacity(), "capacity() of Lift(8)");
        for (int bad : new int[] {0, -1, 9}) {
            assertThrows(IllegalArgumentException.class,
                    () -> new CustomLift(bad), "super(" + bad + ")");
        }
    }

    @Test("no constructor of Lift runs a subclass's code")
    void noEarlyCall() {
        assertEquals(0, new CustomLift().people(), "people() in a new lift");
        assertEquals(0, new CustomLift(4).people(), "people() in a new lift");
    }
}
