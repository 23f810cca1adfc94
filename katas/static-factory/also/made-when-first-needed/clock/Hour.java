package clock;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class Hour {
    private static final Map<Integer, Hour> MADE = new ConcurrentHashMap<>();

    private final int sinceMidnight;

    private Hour(int sinceMidnight) {
        this.sinceMidnight = sinceMidnight;
    }

    public static Hour of(int value) {
        return MADE.computeIfAbsent(within(0, value, 23), Hour::new);
    }

    public static Hour am(int onTheDial) {
        return of(within(1, onTheDial, 12) % 12);
    }

    public static Hour pm(int onTheDial) {
        return am(onTheDial).plus(12);
    }

    public int getValue() {
        return sinceMidnight;
    }

    public Hour plus(int hours) {
        return of(Math.floorMod((long) sinceMidnight + hours, 24));
    }

    private static int within(int least, int value, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(value + " is out of range.");
        }
        return value;
    }
}
