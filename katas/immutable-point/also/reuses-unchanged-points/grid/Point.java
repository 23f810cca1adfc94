package grid;

public final class Point {
    private final int[] place;

    public Point(int x, int y) {
        place = new int[] {x, y};
    }

    public int getX() {
        return place[0];
    }

    public int getY() {
        return place[1];
    }

    public Point withX(int x) {
        return x == getX() ? this : new Point(x, getY());
    }

    public Point withY(int y) {
        return y == getY() ? this : new Point(getX(), y);
    }

    public Point translate(int dx, int dy) {
        return withX(Math.addExact(getX(), dx))
            .withY(Math.addExact(getY(), dy));
    }
}
