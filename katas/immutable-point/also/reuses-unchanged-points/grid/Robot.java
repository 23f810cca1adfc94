package grid;

public class Robot {
    private final Point base;
    private Point offset = new Point(0, 0);

    public Robot(Point home) {
        base = home;
    }

    public void move(int dx, int dy) {
        offset = offset.translate(dx, dy);
    }

    public void goHome() {
        offset = new Point(0, 0);
    }

    public Point getPosition() {
        return base.translate(offset.getX(), offset.getY());
    }

    public Point getHome() {
        return base;
    }
}
