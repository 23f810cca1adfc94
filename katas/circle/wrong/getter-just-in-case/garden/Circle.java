package garden;

public class Circle {
    private double radius; // in metres

    public Circle(double radius) {
        if (!(radius > 0)) {
            throw new IllegalArgumentException("A radius is above 0.");
        }
        this.radius = radius;
    }

    public double getRadius() {
        return radius;
    }

    public double area() {
        return Math.PI * radius * radius;
    }

    public double circumference() {
        return Math.PI * diameter();
    }

    public double diameter() {
        return 2 * radius;
    }
}
