package grid;

public class Point {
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

    public void setX(int x) {
        this.x = x;
    }

    public void setY(int y) {
        this.y = y;
    }

    public Point withX(int x) {
        setX(x);
        return this;
    }

    public Point withY(int y) {
        setY(y);
        return this;
    }

    public Point translate(int dx, int dy) {
        x = Math.addExact(x, dx);
        y = Math.addExact(y, dy);
        return this;
    }
}
