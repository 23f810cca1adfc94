package lifts;

public class Lift {
    protected int capacity;
    protected int people;

    public Lift() {
        capacity = maxPeople();
    }

    public int capacity() {
        return capacity;
    }

    public int people() {
        return people;
    }

    public void empty() {
        people = 0;
    }

    public void board(int group) {
        if (group < 1) {
            throw new IllegalArgumentException("A group is 1 or more.");
        }
        if (!admits(group)) {
            throw new IllegalStateException("That group cannot board.");
        }
        people += group;
    }

    protected boolean admits(int group) {
        return group <= capacity - people;
    }

    protected int maxPeople() {
        return 8;
    }
}
