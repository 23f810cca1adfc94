package map;

public class Point {
    private int x;
    private int y;
    private boolean visible = true;
    private String text = "";

    public int getX() {
        return x;
    }

    public void setX(int x) {
        this.x = x;
    }

    public int getY() {
        return y;
    }

    public Point setY(int y) {
        this.y = y;
        return this;
    }

    public boolean isVisible() {
        return visible;
    }

    public void setVisible(boolean visible) {
        this.visible = visible;
    }

    public String getLabel() {
        return text;
    }

    public void setLabel(String label) {
        if (label == null) {
            throw new IllegalArgumentException("A label cannot be null.");
        }
        text = label;
    }

    public double getDistance() {
        return Math.hypot(x, y);
    }
}
