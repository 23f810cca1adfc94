package club;

public class BiscuitMoney {
    public static void main(String[] args) {
        Fund fund = new Fund();
        System.out.println("Ten members each put 0.10 in the biscuit fund.");
        for (int member = 0; member < 10; member++) {
            fund.add(0.10);
        }
        System.out.println("It holds " + fund.getDollars() + " dollars.");
        System.out.println("A packet costs 1.00.");
        System.out.println(fund.canAfford(1.00)
            ? "Biscuits for all, and this program did not change by a letter."
            : "The fund cannot afford it. No biscuits.");
    }
}
