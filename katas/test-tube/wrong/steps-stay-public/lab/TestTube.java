package lab;

public class TestTube {
    // The dials.
    private int cells = 1;
    private int food = 100;
    private int hours = 1;

    // What is in the tube during a run.
    private int alive;
    private int foodLeft;

    public void setCells(int cells) {
        check("Cells", cells, 1, 1000);
        this.cells = cells;
    }

    public void setFood(int food) {
        check("Food", food, 0, 1_000_000);
        this.food = food;
    }

    public void setHours(int hours) {
        check("Hours", hours, 1, 48);
        this.hours = hours;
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
    public void feed() {
        alive = Math.min(alive, foodLeft);
        foodLeft -= alive;
    }

    public void divide() {
        alive *= 2;
    }

    private void check(String dial, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                dial + " must be " + least + " to " + most + ".");
        }
    }
}
