package planetarium;

public class NightShow {
    public static void main(String[] args) {
        Sphere moon = new Sphere(2);
        show("A new moon is hung up", moon);
        moon.setRadius(2);
        show("It is given the same radius again", moon);
        moon.radius = 50;
        show("It is blown up into a planet", moon);
        show("Another is made with no radius", new Sphere());
        System.out.println("Only the second of these is a real sphere.");
    }

    private static void show(String event, Sphere sphere) {
        System.out.printf("%-34s radius %2.0f, area %2.0f, volume %2.0f%n",
            event, sphere.getRadius(), sphere.getArea(), sphere.getVolume());
    }
}
