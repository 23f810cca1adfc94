package glass;

public final class Glazier {
    /** In cents. Curves are harder to cut, so they cost more. */
    public long price(Shape pane) {
        if (pane instanceof Circle) {
            return Math.round(pane.area() * 3);
        }
        if (pane instanceof Rectangle) {
            return Math.round(pane.area() * 2);
        }
        throw new IllegalArgumentException("We cannot cut that.");
    }
}
