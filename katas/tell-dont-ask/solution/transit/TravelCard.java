package transit;

public class TravelCard {
    private static final int DAILY_CAP = 500;

    private int credit; // in cents
    private int spentToday; // in cents

    public TravelCard(int credit) {
        if (credit < 0) {
            throw new IllegalArgumentException("Credit is 0 or more.");
        }
        this.credit = credit;
    }

    public boolean pay(int fare) {
        if (fare < 1) {
            throw new IllegalArgumentException("A fare is 1 cent or more.");
        }
        int charge = Math.min(fare, DAILY_CAP - spentToday);
        if (credit < charge) {
            return false;
        }
        credit -= charge;
        spentToday += charge;
        return true;
    }

    public void startNewDay() {
        spentToday = 0;
    }

    public String statement() {
        return credit + " left, " + spentToday + " spent today";
    }
}
