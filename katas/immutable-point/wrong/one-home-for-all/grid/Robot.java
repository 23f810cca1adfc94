package grid;

public class Robot {
    private static Point home;
    private Point position;

    public Robot(Point home) {
        Robot.home = home;
        this.position = home;
    }

    public void move(int dx, int dy) {
        position = position.translate(dx, dy);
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
