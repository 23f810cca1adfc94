package lab;

class Visitor {
    void visit() {
        Cell cell = new Cell(8, 0.5);
        cell.grow();
        show(cell.getDiameterMicrometres() + cell.getDiameterNanometres());

        cell.diameter = 8000; // deny: anyone can set a size in the wrong unit
        cell.increment = -1; // deny: anyone can make the cell shrink
        show(cell.getDiameter()); // deny: a size can be read with no unit
    }

    private void show(Object seen) {}
}
