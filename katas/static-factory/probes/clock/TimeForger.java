package clock;

class TimeForger {
    void visit() {
        Hour seven = Hour.of(7);
        Hour later = Hour.am(7).plus(Hour.pm(1).getValue());

        new Hour(7); // deny: anyone can make a second seven o'clock
        seven.value = 31; // deny: anyone can change an hour that all share
    }
}
