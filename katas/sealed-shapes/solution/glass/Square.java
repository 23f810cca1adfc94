package glass;

public final class Square extends Rectangle {
    public Square(int side) {
        super(side, side);
    }
}
