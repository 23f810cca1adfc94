package map;

public class Point {
    private final int[] place = new int[2];
    private final StringBuilder caption = new StringBuilder();
    private boolean hidden;

    public Point() {}

    public int getX() {
        return place[0];
    }

    public void setX(int x) {
        place[0] = x;
    }

    public int getY() {
        return place[1];
    }

    public void setY(int y) {
        place[1] = y;
    }

    public boolean isVisible() {
        return !hidden;
    }

    public void setVisible(boolean visible) {
        hidden = !visible;
    }

    public String getLabel() {
        return caption.toString();
    }

    public void setLabel(String label) {
        if (label == null) {
            throw new IllegalArgumentException("A label cannot be null.");
        }
        caption.replace(0, caption.length(), label);
    }

    public double getDistance() {
        return Math.sqrt(Math.pow(place[0], 2) + Math.pow(place[1], 2));
    }
}
