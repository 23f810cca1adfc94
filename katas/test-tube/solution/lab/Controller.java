package lab;

public class Controller {
    public int runExperiment(int cells, int food, int hours) {
        TestTube tube = new TestTube();
        tube.setCells(cells);
        tube.setFood(food);
        tube.setHours(hours);
        return tube.start();
    }
}
