package map;

public class Point {
    private int x;
    public int y;
    public boolean visible = true;
    public String text = "";

    public int getX() {
        return x;
    }

    public void setX(int x) {
        this.x = x;
    }
}
