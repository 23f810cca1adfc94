package glass;

public final class Square extends Rectangle implements Shape {
    public Square(int side) {
        super(side, side);
    }
}
