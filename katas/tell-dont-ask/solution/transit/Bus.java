package transit;

public class Bus {
    private static final int FARE = 200;

    public boolean board(TravelCard card) {
        return card.pay(FARE);
    }
}
