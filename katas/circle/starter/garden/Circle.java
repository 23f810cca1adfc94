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

    public void setRadius(double radius) {
        this.radius = radius;
    }

    public double area() {
        return 0; // TODO
    }

    public double circumference() {
        return 0; // TODO
    }

    public double diameter() {
        return 0; // TODO
    }
}
