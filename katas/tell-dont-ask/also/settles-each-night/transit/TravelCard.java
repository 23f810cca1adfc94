package transit;

public class TravelCard {
    private long creditAtDawn;
    private long faresToday;

    public TravelCard(int credit) {
        if (credit < 0) {
            throw new IllegalArgumentException("Credit is 0 or more.");
        }
        creditAtDawn = credit;
    }

    public boolean pay(int fare) {
        if (fare <= 0) {
            throw new IllegalArgumentException("Not a fare: " + fare);
        }
        boolean affordable = capped(faresToday + fare) <= creditAtDawn;
        if (affordable) {
            faresToday += fare;
        }
        return affordable;
    }

    public void startNewDay() {
        creditAtDawn -= capped(faresToday);
        faresToday = 0;
    }

    public String statement() {
        long spent = capped(faresToday);
        return (creditAtDawn - spent) + " left, " + spent + " spent today";
    }

    private static long capped(long fares) {
        return Math.min(fares, 500);
    }
}
