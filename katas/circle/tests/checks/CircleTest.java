package checks;

import static encap.Assert.assertClose;
import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import garden.Circle;
import garden.Landscaper;

class CircleTest {
    private static final double[] RADII = {5, 1, 0.25};

    @Test("a circle knows its area")
    void area() {
        for (double radius : RADII) {
            assertClose(Math.PI * radius * radius, new Circle(radius).area(),
                "the area for a radius of " + radius);
        }
    }

    @Test("a circle knows its circumference")
    void circumference() {
        for (double radius : RADII) {
            Circle circle = new Circle(radius);
            assertClose(2 * Math.PI * radius, circle.circumference(),
                "the circumference for a radius of " + radius);
        }
    }

    @Test("each circle knows its own diameter")
    void diameter() {
        Circle big = new Circle(5);
        Circle small = new Circle(0.25);
        assertClose(10, big.diameter(), "the diameter for a radius of 5");
        assertClose(0.5, small.diameter(), "the diameter for a radius of 0.25");
    }

    @Test("a radius that is not above 0 is still refused")
    void refusesBadRadii() {
        for (double radius : new double[] {0, -5}) {
            assertThrows(IllegalArgumentException.class,
                () -> new Circle(radius), "new Circle(" + radius + ")");
        }
    }

    @Test("the landscaper charges 8 a square metre for turf")
    void turf() {
        for (double radius : RADII) {
            assertClose(Math.PI * radius * radius * 8,
                new Landscaper().turfCost(new Circle(radius)),
                "the cost of turf for a radius of " + radius);
        }
    }

    @Test("the landscaper charges 5 a metre for edging")
    void edging() {
        for (double radius : RADII) {
            assertClose(2 * Math.PI * radius * 5,
                new Landscaper().edgingCost(new Circle(radius)),
                "the cost of edging for a radius of " + radius);
        }
    }

    @Test("a lawn fits only if it is no wider than the plot")
    void fits() {
        Landscaper landscaper = new Landscaper();
        Circle lawn = new Circle(5);
        assertFalse(landscaper.fits(lawn, 9.5),
            "A lawn 10 metres across was said to fit a plot of 9.5.");
        assertTrue(landscaper.fits(lawn, 10),
            "A lawn 10 metres across should just fit a plot of 10.");
        assertTrue(landscaper.fits(lawn, 12),
            "A lawn 10 metres across should fit a plot of 12.");
    }
}
