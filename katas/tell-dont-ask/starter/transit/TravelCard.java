package transit;

public class TravelCard {
    private int credit; // in cents
    private int spentToday; // in cents

    public TravelCard(int credit) {
        if (credit < 0) {
            throw new IllegalArgumentException("Credit is 0 or more.");
        }
        this.credit = credit;
    }

    public boolean pay(int fare) {
        return false; // TODO
    }

    public int getCredit() {
        return credit;
    }

    public void setCredit(int credit) {
        this.credit = credit;
    }

    public int getSpentToday() {
        return spentToday;
    }

    public void setSpentToday(int spentToday) {
        this.spentToday = spentToday;
    }

    public void startNewDay() {
        spentToday = 0;
    }

    public String statement() {
        return credit + " left, " + spentToday + " spent today";
    }
}
