package lab;

public class Cell {
    private static final double MAX_MICROMETRES = 100;

    private double diameter; // in micrometres
    private final double increment; // in micrometres

    /**
     * @param diameter in micrometres: from 1 to 100, both included
     * @param increment in micrometres: above 0, and at most 5
     */
    public Cell(double diameter, double increment) {
        if (!(diameter >= 1 && diameter <= MAX_MICROMETRES)) {
            throw new IllegalArgumentException(
                "The diameter must be 1 to 100 micrometres.");
        }
        if (!(increment > 0 && increment <= 5)) {
            throw new IllegalArgumentException(
                "The increment must be above 0 and at most 5 micrometres.");
        }
        this.diameter = diameter;
        this.increment = increment;
    }

    public double getDiameterMicrometres() {
        return diameter;
    }

    public double getDiameterNanometres() {
        return diameter * 1000;
    }

    public void grow() {
        if (diameter < MAX_MICROMETRES) {
            diameter += increment;
        }
    }
}
