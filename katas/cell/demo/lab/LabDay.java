package lab;

public class LabDay {
    public static void main(String[] args) {
        Cell cell = new Cell(90, 2);
        System.out.println("The cell is 90 micrometres across.");
        System.out.println("The microscope's view is 20. Does the cell fit? "
            + (new Microscope().fitsInView(cell) ? "\"Yes!\"" : "\"No.\""));

        System.out.println("A visitor records a new size, 8000 nanometres.");
        cell.diameter = 8000;
        System.out.println("The cell takes that as micrometres. It is now "
            + cell.getDiameter() / 1000 + " mm wide,");
        System.out.println("about the size of a pea.");
    }
}
