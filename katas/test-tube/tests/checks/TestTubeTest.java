package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.fail;

import encap.Test;
import java.util.function.IntConsumer;
import lab.Controller;
import lab.TestTube;

class TestTubeTest {
    @Test("each hour the cells feed first, and then divide")
    void runs() {
        yields(80, 10, 100, 3);
        yields(60, 10, 100, 4);
        yields(0, 10, 100, 5);
    }

    @Test("dials that were never set mean 1 cell, 100 food and 1 hour")
    void hasDefaults() {
        tube(10, 5, 3);
        TestTube tube = new TestTube();
        assertEquals(2, tube.start(), "the result with no dial set");
        tube.setCells(500);
        assertEquals(200, tube.start(), "the result with only setCells(500)");
    }

    @Test("each tube has dials of its own")
    void keepsItsOwnDials() {
        TestTube first = tube(10, 100, 4);
        TestTube second = tube(3, 1000, 2);
        assertEquals(60, first.start(),
            "the first tube's result, once a second tube's dials are set,");
        assertEquals(12, second.start(), "the second tube's result");
    }

    @Test("a second start() gives the same answer")
    void repeats() {
        TestTube tube = tube(10, 100, 4);
        assertEquals(60, tube.start(), "the result of the first start()");
        assertEquals(60, tube.start(), "the result of the second start()");
        tube.setHours(2);
        assertEquals(40, tube.start(), "the result after setHours(2)");
    }

    @Test("each dial goes right to both ends of its range")
    void acceptsLimits() {
        yields(0, 1, 0, 1);
        yields(512_000, 1000, 1_000_000, 9);
        yields(0, 1000, 1_000_000, 48);
    }

    @Test("a dial refuses a value out of range, and keeps its old one")
    void refuses() {
        TestTube tube = tube(10, 100, 4);
        refuse(tube, tube::setCells, "setCells", 0, -1, 1001);
        refuse(tube, tube::setFood, "setFood", -1, 1_000_001);
        refuse(tube, tube::setHours, "setHours", 0, -1, 49);
    }

    @Test("the controller reports what the tube finds")
    void controls() {
        Controller controller = new Controller();
        assertEquals(80, controller.runExperiment(10, 100, 3),
            "runExperiment(10, 100, 3)");
        assertEquals(16, controller.runExperiment(4, 20, 3),
            "runExperiment(4, 20, 3)");
    }

    @Test("the controller cannot get round the dials")
    void usesTheDials() {
        assertThrows(IllegalArgumentException.class,
            () -> new Controller().runExperiment(10, 100, 49),
            "runExperiment(10, 100, 49)");
    }

    private static void refuse(
            TestTube tube, IntConsumer dial, String name, int... values) {
        for (int value : values) {
            String call = name + "(" + value + ")";
            assertThrows(IllegalArgumentException.class,
                () -> dial.accept(value), call);
            assertEquals(60, tube.start(),
                "the result after the refused " + call);
        }
    }

    private static void yields(int alive, int cells, int food, int hours) {
        assertEquals(alive, tube(cells, food, hours).start(),
            "the result of start() with cells " + cells + ", food " + food
                + " and hours " + hours);
    }

    private static TestTube tube(int cells, int food, int hours) {
        TestTube tube = new TestTube();
        allow(() -> tube.setCells(cells), "setCells(" + cells + ")");
        allow(() -> tube.setFood(food), "setFood(" + food + ")");
        allow(() -> tube.setHours(hours), "setHours(" + hours + ")");
        return tube;
    }

    private static void allow(Runnable action, String call) {
        try {
            action.run();
        } catch (IllegalArgumentException refusal) {
            fail(call + " was refused, but the task allows it. "
                + "Look at each limit in your checks.");
        }
    }
}
