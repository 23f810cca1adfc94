package clock;

public class Overslept {
    public static void main(String[] args) {
        Hour wakeUp = Hour.am(7);
        System.out.println("You set the alarm for 7, and go to sleep.");
        for (int value = 6; value <= 9; value++) {
            Hour now = Hour.of(value);
            System.out.println("  " + now.getValue() + ":00  "
                + (now == wakeUp ? "RING!" : "silence"));
        }
        Hour excuse = new Hour(31);
        System.out.println("You promise to be at work by "
            + excuse.getValue() + " o'clock. Nothing objects.");
    }
}
