package transit;

public class Bus {
    private static final int FARE = 200;
    private static final int DAILY_CAP = 500;

    public boolean board(TravelCard card) {
        int charge = Math.min(FARE, DAILY_CAP - card.getSpentToday());
        if (card.getCredit() < charge) {
            return false;
        }
        card.setCredit(card.getCredit() - charge);
        card.setSpentToday(card.getSpentToday() + charge);
        return true;
    }
}
