package lottery;

import java.util.Arrays;
import java.util.List;

public final class Ticket {
    public static final int PICKS = 3;
    public static final List<Integer> PRIZES = List.of(0, 5, 50, 1000);

    private static int[] numbers;

    public Ticket(int... numbers) {
        if (numbers == null || numbers.length != PICKS) {
            throw new IllegalArgumentException("Pick three numbers.");
        }
        int[] sorted = numbers.clone();
        Arrays.sort(sorted);
        check(sorted);
        Ticket.numbers = sorted;
    }

    public int[] numbers() {
        return numbers.clone();
    }

    public int prize(int... drawn) {
        int matches = 0;
        for (int number : numbers) {
            if (contains(drawn, number)) {
                matches++;
            }
        }
        return PRIZES.get(matches);
    }

    private static void check(int[] sorted) {
        int previous = 0;
        for (int number : sorted) {
            if (number <= previous || number > 20) {
                throw new IllegalArgumentException("Use 1 to 20, once each.");
            }
            previous = number;
        }
    }

    private static boolean contains(int[] values, int wanted) {
        for (int value : values) {
            if (value == wanted) {
                return true;
            }
        }
        return false;
    }
}
