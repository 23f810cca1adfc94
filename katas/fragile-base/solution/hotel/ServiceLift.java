package hotel;

import lifts.Lift;

public class ServiceLift extends Lift {
    public ServiceLift(int trolleys) {
        super(8 - 2 * trolleys);
        if (trolleys < 0 || trolleys > 3) {
            throw new IllegalArgumentException("Use 0 to 3 trolleys.");
        }
    }

    public void boardPorter() {
        board(1);
    }

    @Override
    protected boolean admits(int group) {
        return group <= 2;
    }
}
