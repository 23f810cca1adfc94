package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import hotel.ServiceLift;
import lifts.Lift;

class LiftTest {
    @Test("a plain lift takes eight people, and can be emptied")
    void plain() {
        Lift lift = new Lift();
        assertEquals(8, lift.capacity(), "a plain lift's capacity");
        lift.board(5);
        turnsAway(lift, 4, "with 5 of 8 aboard");
        turnsAway(lift, Integer.MAX_VALUE, "with 5 of 8 aboard");
        lift.board(3);
        assertEquals(8, lift.people(), "people() after groups of 5 and 3");
        lift.empty();
        assertEquals(0, lift.people(), "people() after empty()");
    }

    @Test("a group must be 1 or more")
    void badGroups() {
        Lift lift = new Lift();
        for (int bad : new int[] {0, -3}) {
            assertThrows(IllegalArgumentException.class,
                    () -> lift.board(bad), "board(" + bad + ")");
        }
        assertEquals(0, lift.people(), "people() after refused groups");
    }

    @Test("a subclass that admits everyone cannot overload the lift")
    void generousSubclass() {
        Lift lift = new Lift() {
            @Override
            protected boolean admits(int group) {
                return true;
            }
        };
        turnsAway(lift, 9, "in a subclass whose admits always says true");
    }

    @Test("a subclass that boards people from admits cannot overload it")
    void meddlingSubclass() {
        Lift lift = new Lift() {
            private boolean attendantAboard;

            @Override
            protected boolean admits(int group) {
                if (!attendantAboard) {
                    attendantAboard = true;
                    board(1);
                }
                return true;
            }
        };
        assertThrows(IllegalStateException.class, () -> lift.board(8),
                "board(8), when admits has just boarded an attendant,");
        assertTrue(lift.people() <= 1, "The refused group got in anyway.");
    }

    @Test("a subclass that empties the lift from admits gains no room")
    void emptyingSubclass() {
        Lift lift = new Lift() {
            @Override
            protected boolean admits(int group) {
                empty();
                return false;
            }
        };
        turnsAway(lift, 5, "when admits empties the lift and says false");
    }

    @Test("admits in Lift says true, and leaves the capacity to board")
    void defaultHook() {
        var lift = new Lift() {
            boolean wouldAdmit(int group) {
                return admits(group);
            }
        };
        lift.board(8);
        assertEquals(true, lift.wouldAdmit(1), "admits(1) in a full Lift");
    }

    @Test("two lifts share nothing (a static field is shared by all)")
    void separate() {
        Lift small = new ServiceLift(3);
        new Lift().board(5);
        assertEquals(2, small.capacity(),
                "the capacity of a lift for 2, after a lift for 8 was made,");
        assertEquals(0, small.people(), "people() after another lift filled");
    }

    @Test("each trolley takes the room of two people")
    void trolleys() {
        for (int count = 0; count <= 3; count++) {
            assertEquals(8 - 2 * count, new ServiceLift(count).capacity(),
                    "the capacity of new ServiceLift(" + count + ")");
        }
        for (int bad : new int[] {-1, 4, Integer.MIN_VALUE}) {
            assertThrows(IllegalArgumentException.class,
                    () -> new ServiceLift(bad), "new ServiceLift(" + bad + ")");
        }
    }

    @Test("a service lift takes groups of 1 or 2, while they fit")
    void smallGroups() {
        Lift lift = new ServiceLift(2);
        turnsAway(lift, 3, "in a service lift");
        lift.board(2);
        lift.board(1);
        turnsAway(lift, 2, "in a service lift with 3 of 4 aboard");
    }

    @Test("the porter boards only if there is room")
    void porter() {
        ServiceLift lift = new ServiceLift(3);
        lift.board(1);
        lift.boardPorter();
        assertThrows(IllegalStateException.class, lift::boardPorter,
                "boardPorter() in a full lift");
        assertEquals(2, lift.people(), "people() in that full lift");
    }

    private static void turnsAway(Lift lift, int group, String when) {
        int before = lift.people();
        assertThrows(IllegalStateException.class, () -> lift.board(group),
                "board(" + group + ") " + when);
        assertEquals(before, lift.people(), "people() after a refused group");
    }
}
