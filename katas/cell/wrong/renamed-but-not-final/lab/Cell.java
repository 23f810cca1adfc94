package lab;

public class Cell {
    private final double firstNanometres;
    private double stepNanometres;
    private long timesGrown;

    public Cell(double diameter, double increment) {
        if (Double.isNaN(diameter + increment)
                || diameter < 1 || diameter > 100
                || increment <= 0 || increment > 5) {
            throw new IllegalArgumentException("Out of range.");
        }
        this.firstNanometres = diameter * 1000;
        this.stepNanometres = increment * 1000;
    }

    public double getDiameterMicrometres() {
        return getDiameterNanometres() / 1000;
    }

    public double getDiameterNanometres() {
        return Math.min(100_000, firstNanometres + timesGrown * stepNanometres);
    }

    public void grow() {
        timesGrown++;
    }
}
