package garden;

public class Landscaper {
    public double turfCost(Circle lawn) {
        return lawn.area() * 8;
    }

    public double edgingCost(Circle lawn) {
        return Math.PI * (lawn.diameter() / 2) * 5;
    }

    public boolean fits(Circle lawn, double plotWidth) {
        return lawn.diameter() <= plotWidth;
    }
}
