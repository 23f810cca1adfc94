package checks;

import static encap.Assert.assertClose;
import static encap.Assert.assertThrows;
import static encap.Assert.fail;

import encap.Test;
import planetarium.Sphere;

class SphereTest {
    private static final double[] BAD_RADII = {
        -2, 0, 1_000_000.5, Double.POSITIVE_INFINITY,
    };

    @Test("a new sphere has the right area and volume at once")
    void startsRight() {
        Sphere moon = new Sphere(2);
        Sphere planet = new Sphere(50);
        matches(2, moon, "of new Sphere(2)");
        matches(50, planet, "of new Sphere(50)");
    }

    @Test("the area and volume follow each change of radius")
    void staysRight() {
        Sphere sphere = new Sphere(2);
        for (double radius : new double[] {3, 0.125, 1_000_000}) {
            allow(() -> sphere.setRadius(radius), "setRadius(" + radius + ")");
            matches(radius, sphere, "after setRadius(" + radius + ")");
        }
    }

    @Test("a new sphere may be tiny, or as big as the limit")
    void startsAtTheLimits() {
        allow(() -> new Sphere(0.125), "new Sphere(0.125)");
        allow(() -> new Sphere(1_000_000), "new Sphere(1000000)");
        matches(0.125, new Sphere(0.125), "of new Sphere(0.125)");
        matches(1_000_000, new Sphere(1_000_000), "of new Sphere(1000000)");
    }

    @Test("the setter refuses a radius out of range, and changes nothing")
    void setterRefuses() {
        for (double radius : BAD_RADII) {
            refuseChange(radius);
        }
    }

    @Test("the constructor refuses a radius out of range")
    void constructorRefuses() {
        for (double radius : BAD_RADII) {
            refuseNew(radius);
        }
    }

    @Test("NaN is refused, though it is neither too small nor too big")
    void refusesNaN() {
        refuseChange(Double.NaN);
        refuseNew(Double.NaN);
    }

    private static void refuseNew(double radius) {
        assertThrows(IllegalArgumentException.class,
            () -> new Sphere(radius), "new Sphere(" + radius + ")");
    }

    private static void refuseChange(double radius) {
        Sphere sphere = new Sphere(2);
        String call = "setRadius(" + radius + ")";
        assertThrows(IllegalArgumentException.class,
            () -> sphere.setRadius(radius), call);
        matches(2, sphere, "after the refused " + call);
    }

    // The volume is read first, in case only getArea() brings it up to date.
    private static void matches(double r, Sphere sphere, String when) {
        assertClose(4 * Math.PI * r * r * r / 3, sphere.getVolume(),
            "the volume " + when);
        assertClose(4 * Math.PI * r * r, sphere.getArea(), "the area " + when);
        assertClose(r, sphere.getRadius(), "the radius " + when);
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
