package lottery;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

public final class Ticket {
    public static final int PICKS = 3;
    public static final List<Integer> PRIZES =
            Collections.unmodifiableList(Arrays.asList(0, 5, 50, 1000));

    private final TreeSet<Integer> picked = new TreeSet<>();

    public Ticket(int... numbers) {
        if (numbers == null || numbers.length != PICKS) {
            throw new IllegalArgumentException("Pick three numbers.");
        }
        for (int number : numbers) {
            if (number < 1 || number > 20 || !picked.add(number)) {
                throw new IllegalArgumentException("Use 1 to 20, once each.");
            }
        }
    }

    public int[] numbers() {
        return picked.stream().mapToInt(Integer::intValue).toArray();
    }

    public int prize(int... drawn) {
        var matches = Arrays.stream(drawn).distinct().filter(picked::contains);
        return PRIZES.get((int) matches.count());
    }
}
