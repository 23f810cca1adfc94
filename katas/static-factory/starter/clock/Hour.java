package clock;

public class Hour {
    private int value;

    public Hour(int value) {
        this.value = value;
    }

    public static Hour of(int value) {
        return new Hour(value);
    }

    public static Hour am(int onTheDial) {
        return new Hour(sinceTwelve(onTheDial));
    }

    public static Hour pm(int onTheDial) {
        return new Hour(12 + sinceTwelve(onTheDial));
    }

    public int getValue() {
        return value;
    }

    public Hour plus(int hours) {
        // Unlike %, floorMod never gives a negative answer here.
        return new Hour((value + Math.floorMod(hours, 24)) % 24);
    }

    private static int sinceTwelve(int onTheDial) {
        if (onTheDial < 1 || onTheDial > 12) {
            throw new IllegalArgumentException("A dial shows 1 to 12.");
        }
        return onTheDial % 12;
    }
}
