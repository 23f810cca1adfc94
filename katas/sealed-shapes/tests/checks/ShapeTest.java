package checks;

import static encap.Assert.assertClose;
import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import glass.Circle;
import glass.Glazier;
import glass.Rectangle;
import glass.Square;

class ShapeTest {
    @Test("a square is still a rectangle")
    void family() {
        Object square = new Square(4);
        assertTrue(square instanceof Rectangle, "Square no longer extends"
                + " Rectangle. Let Rectangle permit it, and nothing else.");
    }

    @Test("each shape knows its size and its area")
    void sizes() {
        assertEquals(300, new Circle(300).radius(), "a circle's radius");
        assertClose(Math.PI, new Circle(1).area(), "the area of Circle(1)");
        Rectangle pane = new Rectangle(2, 300);
        assertEquals(2, pane.width(), "the width of Rectangle(2, 300)");
        assertEquals(300, pane.height(), "the height of Rectangle(2, 300)");
        assertClose(600, pane.area(), "the area of Rectangle(2, 300)");
        assertClose(16, new Square(4).area(), "the area of Square(4)");
    }

    @Test("the glazier has a price for all three")
    void prices() {
        Glazier glazier = new Glazier();
        assertEquals(942, glazier.price(new Circle(10)),
                "the price of Circle(10)");
        assertEquals(12, glazier.price(new Rectangle(2, 3)),
                "the price of Rectangle(2, 3)");
        assertEquals(32, glazier.price(new Square(4)),
                "the price of Square(4)");
    }

    @Test("sizes outside 1 to 300 cm are still refused")
    void badSizes() {
        for (int bad : new int[] {0, -1, 301}) {
            refuses(() -> new Circle(bad), "Circle(" + bad + ")");
            refuses(() -> new Square(bad), "Square(" + bad + ")");
            refuses(() -> new Rectangle(bad, 1), "Rectangle(" + bad + ", 1)");
            refuses(() -> new Rectangle(1, bad), "Rectangle(1, " + bad + ")");
        }
    }

    @Test("two shapes share nothing (a static field is shared by all)")
    void separate() {
        Circle round = new Circle(1);
        Rectangle oblong = new Rectangle(2, 3);
        new Circle(9);
        new Square(9);
        assertEquals(1, round.radius(),
                "the radius of Circle(1), after a second circle was made,");
        assertClose(6, oblong.area(),
                "the area of Rectangle(2, 3), after a square was made,");
    }

    private static void refuses(Runnable action, String call) {
        assertThrows(IllegalArgumentException.class, action::run,
                "new " + call);
    }
}
