package transit;

public class Ferry {
    private static final int FARE = 350;

    public boolean board(TravelCard card) {
        card.pay(FARE);
        return true;
    }
}
