package glass;

public final class Square implements Shape {
    private final Rectangle outline;

    public Square(int side) {
        outline = new Rectangle(side, side);
    }

    @Override
    public double area() {
        return outline.area();
    }
}
