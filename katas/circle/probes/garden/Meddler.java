package garden;

class Meddler {
    void visit() {
        Circle lawn = new Circle(5);
        show(lawn.area() + lawn.circumference() + lawn.diameter());

        show(lawn.getRadius()); // deny: callers can depend on what is stored
        lawn.setRadius(-5); // deny: anyone can make the radius negative
        lawn.radius = -5; // deny: anyone can overwrite the radius
    }

    private void show(Object seen) {}
}
