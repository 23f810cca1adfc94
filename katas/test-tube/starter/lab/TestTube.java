package lab;

public class TestTube {
    // The dials.
    public int cells = 1;
    public int food = 100;
    public int hours = 1;

    // What is in the tube during a run.
    public int alive;
    public int foodLeft;

    public void setCells(int cells) {
        this.cells = cells;
    }

    public void setFood(int food) {
        this.food = food;
    }

    public void setHours(int hours) {
        this.hours = hours;
    }

    public int start() {
        return 0; // TODO
    }

    public void fill() {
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
}
