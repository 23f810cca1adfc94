package clock;

public final class Hour {
    private static final Hour[] ALL = makeAll();

    private final int value;

    private Hour(int value) {
        this.value = value;
    }

    public static Hour of(int value) {
        if (value < 0 || value > 23) {
            throw new IllegalArgumentException("An hour is 0 to 23.");
        }
        return ALL[value];
    }

    public static Hour am(int onTheDial) {
        return of(sinceTwelve(onTheDial));
    }

    public static Hour pm(int onTheDial) {
        return of(12 + sinceTwelve(onTheDial));
    }

    public int getValue() {
        return value;
    }

    public Hour plus(int hours) {
        // Unlike %, floorMod never gives a negative answer here.
        return of((value + Math.floorMod(hours, 24)) % 24);
    }

    private static Hour[] makeAll() {
        Hour[] all = new Hour[24];
        for (int value = 0; value < all.length; value++) {
            all[value] = new Hour(value);
        }
        return all;
    }

    private static int sinceTwelve(int onTheDial) {
        if (onTheDial < 1 || onTheDial > 12) {
            throw new IllegalArgumentException("A dial shows 1 to 12.");
        }
        return onTheDial % 12;
    }
}
