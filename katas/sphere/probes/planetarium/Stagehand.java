package planetarium;

class Stagehand {
    void visit() {
        Sphere moon = new Sphere(2);
        moon.setRadius(moon.getRadius());

        moon.radius = 50; // deny: the radius can change and leave the rest
        moon.area = -1; // deny: anyone can make up an area
        moon.volume = -1; // deny: anyone can make up a volume
        new Sphere(); // deny: a sphere can be made with no radius
    }
}
