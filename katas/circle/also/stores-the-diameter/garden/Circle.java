package garden;

public class Circle {
    private final double across;

    public Circle(double radius) {
        if (Double.isNaN(radius) || radius <= 0) {
            throw new IllegalArgumentException("A radius is above 0.");
        }
        across = radius + radius;
    }

    public double area() {
        return circumference() * across / 4;
    }

    public double circumference() {
        return across * Math.PI;
    }

    public double diameter() {
        return across;
    }
}
