package rogue;

import lifts.Lift;

class RogueLift extends Lift {
    RogueLift() {
        super(4);
    }

    @Override
    protected boolean admits(int group) {
        return super.admits(group);
    }

    void tamper() {
        people = 99; // deny: a subclass can overwrite the head count
        capacity = 99; // deny: a subclass can overwrite the capacity
        maxPeople(); // deny: maxPeople() is still open to subclasses
    }

    public void board(int group) { } // deny: a subclass can replace board and its check
    public int people() { return 0; } // deny: a subclass can lie about the head count
    public int capacity() { return 99; } // deny: a subclass can lie about the capacity
    public void empty() { } // deny: a subclass can keep everyone inside
}
