package glass;

public class Square extends Rectangle {
    public Square(int side) {
        super(side, side);
    }
}
