package club;

class Treasurer {
    void keepTheBooks() {
        Fund fund = new Fund();
        fund.add(12.50);
        boolean affordable = fund.canAfford(0.99);
        fund.spend(0.99);
        double dollars = fund.getDollars();

        show(fund.total); // deny: callers can depend on how money is stored
        show(fund.cents); // deny: callers can depend on the new field
        show(fund.getCents()); // deny: callers can depend on the new unit
    }

    private void show(Object seen) {}
}
