package road;

public class TrafficLight {
    private static final String[] CYCLE = {"red", "green", "amber"};

    private int place;
    private boolean broken;

    public String getColour() {
        return broken ? "flashing" : CYCLE[place];
    }

    public void next() {
        require(!broken);
        place = (place + 1) % CYCLE.length;
    }

    public void reportFault() {
        broken = true;
    }

    public void repair() {
        require(broken);
        broken = false;
        place = 0;
    }

    private void require(boolean allowed) {
        if (!allowed) {
            throw new IllegalStateException("Not while " + getColour());
        }
    }
}
