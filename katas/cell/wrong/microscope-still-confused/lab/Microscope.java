package lab;

public class Microscope {
    private static final double VIEW_NANOMETRES = 20_000;

    public boolean fitsInView(Cell cell) {
        return cell.getDiameterMicrometres() <= VIEW_NANOMETRES;
    }
}
