package lab;

public class Controller {
    public int runExperiment(int cells, int food, int hours) {
        TestTube tube = new TestTube();
        tube.cells = cells;
        tube.food = food;
        tube.fill();
        for (int hour = 0; hour < hours; hour++) {
            tube.divide();
            tube.feed();
        }
        return tube.alive;
    }
}
