package transit;

public class DayOut {
    public static void main(String[] args) {
        TravelCard card = new TravelCard(1000);
        System.out.println("The poster says: never more than 500 cents a day!");
        show("You buy a card.", card);
        new Bus().board(card);
        show("You take the bus.", card);
        for (int trip = 0; trip < 3; trip++) {
            new Ferry().board(card);
            show("You take a ferry.", card);
        }
        System.out.println("The day cost " + (1000 - card.getCredit())
            + " cents, and the card had no say in it.");
    }

    private static void show(String event, TravelCard card) {
        System.out.printf("  %-19s%s%n", event, card.statement());
    }
}
