package lab;

public class Cell {
    public double diameter;
    public double increment;

    public Cell(double diameter, double increment) {
        this.diameter = diameter;
        this.increment = increment;
    }

    public double getDiameter() {
        return diameter;
    }

    public double getDiameterMicrometres() {
        return 0; // TODO
    }

    public double getDiameterNanometres() {
        return 0; // TODO
    }

    public void grow() {
        diameter += increment;
    }
}
