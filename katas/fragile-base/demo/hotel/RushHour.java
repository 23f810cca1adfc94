package hotel;

import lifts.Lift;

public class RushHour {
    public static void main(String[] args) {
        ServiceLift lift = new ServiceLift(3);
        tell("Three trolleys should leave room for 2.", lift);
        for (int pair = 0; pair < 5; pair++) {
            lift.board(2);
        }
        tell("Five pairs board. Each pair is admitted.", lift);
        lift.boardPorter();
        tell("The porter squeezes in, unchecked.", lift);
    }

    private static void tell(String event, Lift lift) {
        System.out.printf("%-42s %2d aboard, capacity %d%n",
                event, lift.people(), lift.capacity());
    }
}
