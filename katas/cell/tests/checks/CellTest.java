package checks;

import static encap.Assert.assertClose;
import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;
import static encap.Assert.fail;

import encap.Test;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import lab.Cell;
import lab.Microscope;

class CellTest {
    @Test("a cell gives its diameter in either unit")
    void converts() {
        measures(8.5, new Cell(8.5, 1), "of new Cell(8.5, 1)");
        measures(1.0625, new Cell(1.0625, 1), "of new Cell(1.0625, 1)");
    }

    @Test("each cell grows by its own increment")
    void grows() {
        Cell slow = new Cell(8, 0.25);
        Cell fast = new Cell(8, 3);
        slow.grow();
        slow.grow();
        fast.grow();
        measures(8.5, slow, "after growing twice from 8 by 0.25");
        measures(11, fast, "after growing once from 8 by 3");
    }

    @Test("growth stops at exactly 100 micrometres")
    void stopsGrowing() {
        Cell cell = new Cell(99, 5);
        cell.grow();
        measures(100, cell, "after growing once from 99 by 5");
        cell.grow();
        measures(100, cell, "after growing again");
    }

    // Its name is the learner's choice, so the field is known by its value.
    @Test("the increment is kept in a final field")
    void incrementIsFinal() throws IllegalAccessException {
        Cell slow = new Cell(8, 1);
        Cell fast = new Cell(8, 2);
        for (Field field : Cell.class.getDeclaredFields()) {
            field.setAccessible(true);
            if (Modifier.isFinal(field.getModifiers())
                    && !Objects.deepEquals(field.get(slow), field.get(fast))) {
                return;
            }
        }
        fail("The field that holds the increment is not final, so any method "
            + "of Cell could change it. Add final to its declaration.");
    }

    @Test("the included limits are accepted")
    void acceptsLimits() {
        allow(() -> new Cell(1, 5), "new Cell(1, 5)");
        allow(() -> new Cell(100, 0.0001), "new Cell(100, 0.0001)");
        measures(1, new Cell(1, 5), "of new Cell(1, 5)");
        measures(100, new Cell(100, 0.0001), "of new Cell(100, 0.0001)");
    }

    @Test("a diameter out of range is refused")
    void refusesDiameters() {
        for (double diameter : new double[] {8000, 100.001, 0.999, -8}) {
            refuse(diameter, 1);
        }
    }

    @Test("an increment out of range is refused, and 0 is out of range")
    void refusesIncrements() {
        for (double increment : new double[] {500, 5.001, 0, -1}) {
            refuse(8, increment);
        }
    }

    @Test("NaN is refused for either value")
    void refusesNaN() {
        refuse(Double.NaN, 1);
        refuse(8, Double.NaN);
    }

    @Test("the microscope's view holds a cell of up to 20,000 nanometres")
    void fitsInView() {
        Microscope microscope = new Microscope();
        assertFalse(microscope.fitsInView(new Cell(20.5, 1)),
            "A cell of 20.5 micrometres is 20,500 nanometres across, but "
                + "the microscope said it fits. Which unit does it ask for?");
        assertTrue(microscope.fitsInView(new Cell(20, 1)),
            "A cell of 20 micrometres should just fit in the view.");
        assertTrue(microscope.fitsInView(new Cell(3, 1)),
            "A cell of 3 micrometres should fit in the view.");
    }

    private static void refuse(double diameter, double increment) {
        assertThrows(IllegalArgumentException.class,
            () -> new Cell(diameter, increment),
            "new Cell(" + diameter + ", " + increment + ")");
    }

    private static void measures(double micrometres, Cell cell, String when) {
        assertClose(micrometres * 1000, cell.getDiameterNanometres(),
            "the diameter in nanometres " + when);
        assertClose(micrometres, cell.getDiameterMicrometres(),
            "the diameter in micrometres " + when);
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
