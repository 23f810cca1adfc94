package rogue;

import lifts.Lift;

class Guest {
    int ride() {
        Lift lift = new Lift();
        lift.board(1);
        lift.empty();

        new Lift(3); // deny: anyone can call the constructor for subclasses
        lift.admits(1); // deny: anyone can call the hook
        return lift.capacity() - lift.people();
    }
}
