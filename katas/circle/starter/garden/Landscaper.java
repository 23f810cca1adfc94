package garden;

public class Landscaper {
    public double turfCost(Circle lawn) {
        return 3.14 * lawn.getRadius() * 2 * 8;
    }

    public double edgingCost(Circle lawn) {
        return 3.14 * lawn.getRadius() * 5;
    }

    public boolean fits(Circle lawn, double plotWidth) {
        return lawn.getRadius() <= plotWidth;
    }
}
