package grid;

public final class Point {
    private int x;
    private int y;

    public Point(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public int getX() {
        return x;
    }

    public int getY() {
        return y;
    }

    public Point withX(int x) {
        return new Point(x, this.y);
    }

    public Point withY(int y) {
        return new Point(this.x, y);
    }

    public Point translate(int dx, int dy) {
        return new Point(Math.addExact(x, dx), Math.addExact(y, dy));
    }
}
