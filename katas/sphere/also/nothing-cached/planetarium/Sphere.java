package planetarium;

public class Sphere {
    private double size;

    public Sphere(double radius) {
        size = checked(radius);
    }

    public void setRadius(double radius) {
        size = checked(radius);
    }

    public double getRadius() {
        return size;
    }

    public double getArea() {
        return 4 * Math.PI * Math.pow(size, 2);
    }

    public double getVolume() {
        return 4.0 / 3 * Math.PI * Math.pow(size, 3);
    }

    private static double checked(double radius) {
        if (Double.isNaN(radius) || radius <= 0 || radius > 1e6) {
            throw new IllegalArgumentException("Bad radius: " + radius);
        }
        return radius;
    }
}
