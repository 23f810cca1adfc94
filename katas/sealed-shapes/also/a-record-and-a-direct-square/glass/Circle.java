package glass;

public record Circle(int radius) implements Shape {
    public Circle {
        if (radius < 1 || radius > 300) {
            throw new IllegalArgumentException("Use 1 to 300 cm.");
        }
    }

    @Override
    public double area() {
        return Math.PI * radius * radius;
    }
}
