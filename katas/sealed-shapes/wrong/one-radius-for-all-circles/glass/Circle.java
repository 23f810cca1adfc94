package glass;

public final class Circle implements Shape {
    private static int radius;

    public Circle(int radius) {
        if (radius < 1 || radius > 300) {
            throw new IllegalArgumentException("Use 1 to 300 cm.");
        }
        Circle.radius = radius;
    }

    public int radius() {
        return radius;
    }

    @Override
    public double area() {
        return Math.PI * radius * radius;
    }
}
