package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import clock.Hour;
import encap.Test;

class HourTest {
    @Test("asking for the same hour twice gives the same object")
    void oneOfEach() {
        Hour[] first = new Hour[24];
        for (int value = 0; value < 24; value++) {
            first[value] = Hour.of(value);
        }
        for (int value = 0; value < 24; value++) {
            isThe(value, first[value], "Hour.of(" + value + ")");
        }
    }

    @Test("am and pm give those same objects")
    void namedFactories() {
        for (int dial = 1; dial <= 12; dial++) {
            isThe(dial % 12, Hour.am(dial), "Hour.am(" + dial + ")");
            isThe(dial % 12 + 12, Hour.pm(dial), "Hour.pm(" + dial + ")");
        }
    }

    @Test("plus goes round the clock, and gives those same objects")
    void adds() {
        int[][] cases = {
            {1, 23}, {0, 22}, {2, 0}, {49, 23}, {-23, 23},
            {Integer.MAX_VALUE, 5}, {Integer.MIN_VALUE, 14},
        };
        for (int[] row : cases) {
            Hour late = Hour.of(22);
            isThe(row[1], late.plus(row[0]),
                "Hour.of(22).plus(" + row[0] + ")");
            assertEquals(22, late.getValue(), "the original hour after plus");
        }
    }

    @Test("of refuses a number outside 0 to 23")
    void refusesValues() {
        for (int value : new int[] {31, 24, -1}) {
            assertThrows(IllegalArgumentException.class,
                () -> Hour.of(value), "Hour.of(" + value + ")");
        }
    }

    @Test("am and pm refuse a number outside 1 to 12")
    void refusesDials() {
        for (int dial : new int[] {0, 13, -1}) {
            assertThrows(IllegalArgumentException.class,
                () -> Hour.am(dial), "Hour.am(" + dial + ")");
            assertThrows(IllegalArgumentException.class,
                () -> Hour.pm(dial), "Hour.pm(" + dial + ")");
        }
    }

    private static void isThe(int value, Hour hour, String call) {
        assertEquals(value, hour.getValue(), "the value of " + call);
        assertTrue(hour == Hour.of(value), call + " == Hour.of(" + value
            + ") is false, so there are two objects for one hour. "
            + "Look for a new Hour(...) that runs on every call.");
    }
}
