package cafe;

public class Boiler {
    private boolean burntOut;

    public String heat(int ml) {
        if (ml <= 0) {
            burntOut = true;
        }
        return ml + " ml of " + (burntOut ? "cold" : "hot") + " water";
    }
}
