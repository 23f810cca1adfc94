package glass;

public non-sealed class Square extends Rectangle {
    public Square(int side) {
        super(side, side);
    }
}
