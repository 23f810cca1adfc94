package lab;

public class TestTube {
    // The dials.
    private static int cells;
    private static int food;
    private static int hours;

    // What is in the tube during a run.
    private int alive;
    private int foodLeft;

    public TestTube() {
        cells = 1;
        food = 100;
        hours = 1;
    }

    public void setCells(int cells) {
        check("Cells", cells, 1, 1000);
        TestTube.cells = cells;
    }

    public void setFood(int food) {
        check("Food", food, 0, 1_000_000);
        TestTube.food = food;
    }

    public void setHours(int hours) {
        check("Hours", hours, 1, 48);
        TestTube.hours = hours;
    }

    public int start() {
        fill();
        for (int hour = 0; hour < hours; hour++) {
            feed();
            divide();
        }
        return alive;
    }

    private void fill() {
        alive = cells;
        foodLeft = food;
    }

    // Each cell eats one unit of food. Those that find none die.
    private void feed() {
        alive = Math.min(alive, foodLeft);
        foodLeft -= alive;
    }

    private void divide() {
        alive *= 2;
    }

    private void check(String dial, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                dial + " must be " + least + " to " + most + ".");
        }
    }
}
