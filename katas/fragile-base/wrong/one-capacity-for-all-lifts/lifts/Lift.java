package lifts;

public class Lift {
    private static int capacity;
    private int people;

    public Lift() {
        this(8);
    }

    protected Lift(int capacity) {
        if (capacity < 1 || capacity > 8) {
            throw new IllegalArgumentException("A lift holds 1 to 8 people.");
        }
        Lift.capacity = capacity;
    }

    public final int capacity() {
        return capacity;
    }

    public final int people() {
        return people;
    }

    public final void empty() {
        people = 0;
    }

    public final void board(int group) {
        if (group < 1) {
            throw new IllegalArgumentException("A group is 1 or more.");
        }
        // The room is checked last, as admits may itself have boarded people.
        if (!admits(group) || group > capacity - people) {
            throw new IllegalStateException("That group cannot board.");
        }
        people += group;
    }

    protected boolean admits(int group) {
        return true;
    }
}
