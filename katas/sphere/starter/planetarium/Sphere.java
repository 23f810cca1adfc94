package planetarium;

public class Sphere {
    public double radius;
    public double area;
    public double volume;

    public Sphere() {
    }

    public Sphere(double radius) {
        this.radius = radius;
    }

    public void setRadius(double radius) {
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

    // Remember to call this whenever you change the radius!
    public void update() {
        area = 4 * Math.PI * radius * radius;
        volume = area * radius / 3;
    }
}
