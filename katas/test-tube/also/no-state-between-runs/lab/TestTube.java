package lab;

public class TestTube {
    private int seed = 1;
    private int ration = 100;
    private int duration = 1;

    public void setCells(int cells) {
        seed = within(1, cells, 1000);
    }

    public void setFood(int food) {
        ration = within(0, food, 1_000_000);
    }

    public void setHours(int hours) {
        duration = within(1, hours, 48);
    }

    public int start() {
        return survivors(seed, ration, duration);
    }

    private static int survivors(int cells, int food, int hours) {
        if (hours == 0) {
            return cells;
        }
        int fed = Math.min(cells, food);
        return survivors(2 * fed, food - fed, hours - 1);
    }

    private static int within(int least, int value, int most) {
        if (least <= value && value <= most) {
            return value;
        }
        throw new IllegalArgumentException(value + " is out of range.");
    }
}
