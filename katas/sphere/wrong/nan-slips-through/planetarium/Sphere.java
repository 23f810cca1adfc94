package planetarium;

public class Sphere {
    private double radius;
    private double area;
    private double volume;

    public Sphere(double radius) {
        setRadius(radius);
    }

    public void setRadius(double radius) {
        if (radius <= 0 || radius > 1_000_000) {
            throw new IllegalArgumentException("Radius out of range.");
        }
        this.radius = radius;
        update();
    }

    public double getRadius() {
        return radius;
    }

    public double getArea() {
        return area;
    }

    public double getVolume() {
        return volume;
    }

    private void update() {
        area = 4 * Math.PI * radius * radius;
        volume = area * radius / 3;
    }
}
