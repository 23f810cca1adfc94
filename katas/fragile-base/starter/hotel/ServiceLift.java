package hotel;

import lifts.Lift;

public class ServiceLift extends Lift {
    private final int trolleys;

    public ServiceLift(int trolleys) {
        if (trolleys < 0 || trolleys > 3) {
            throw new IllegalArgumentException("Use 0 to 3 trolleys.");
        }
        this.trolleys = trolleys;
    }

    public void boardPorter() {
        people++;
    }

    @Override
    protected boolean admits(int group) {
        return group <= 2;
    }

    @Override
    protected int maxPeople() {
        return 8 - 2 * trolleys;
    }
}
