package grid;

public class Robot {
    private final Point home;
    private Point position;

    public Robot(Point home) {
        this.home = home;
        this.position = home;
    }

    public void move(int dx, int dy) {
        position.translate(dx, dy);
    }

    public void goHome() {
        position = home;
    }

    public Point getPosition() {
        return position;
    }

    public Point getHome() {
        return home;
    }
}
