package lifts;

public class Lift {
    private static final int LARGEST = 8;

    private final int places;
    private int free;

    public Lift() {
        places = LARGEST;
        empty();
    }

    protected Lift(int capacity) {
        if (capacity < 1 || capacity > LARGEST) {
            throw new IllegalArgumentException("A lift holds 1 to 8 people.");
        }
        places = capacity;
        empty();
    }

    public final int capacity() {
        return places;
    }

    public final int people() {
        return places - free;
    }

    public final void empty() {
        free = places;
    }

    public final void board(int group) {
        if (group < 1) {
            throw new IllegalArgumentException("A group is 1 or more.");
        }
        require(group <= free);
        require(admits(group));
        require(group <= free);
        free -= group;
    }

    protected boolean admits(int group) {
        return true;
    }

    private static void require(boolean allowed) {
        if (!allowed) {
            throw new IllegalStateException("That group cannot board.");
        }
    }
}
