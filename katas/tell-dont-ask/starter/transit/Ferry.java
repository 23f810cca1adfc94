package transit;

public class Ferry {
    private static final int FARE = 350;

    public boolean board(TravelCard card) {
        if (card.getCredit() <= 0) {
            return false;
        }
        card.setCredit(card.getCredit() - FARE);
        return true;
    }
}
