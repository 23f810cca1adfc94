package transit;

class Tram {
    void board(TravelCard card) {
        card.pay(150);
        show(card.statement());

        card.setCredit(-1); // deny: a vehicle can rewrite the credit
        card.setSpentToday(0); // deny: a vehicle can get round the cap
        show(card.getCredit()); // deny: a vehicle can ask, and decide alone
        show(card.getSpentToday()); // deny: a vehicle can work out its own cap
        card.credit = -1; // deny: anyone can overwrite the credit
    }

    private void show(Object seen) {}
}
