package cheat;

import lottery.Ticket;

public class LuckyNight {
    public static void main(String[] args) {
        int[] slip = {1, 2, 3};
        Ticket ticket = new Ticket(slip);
        tell("He picks 1, 2, 3. The draw is 7, 8, 9.", ticket);
        slip[0] = 7;
        tell("He corrects his own slip of paper.", ticket);
        ticket.numbers()[1] = 8;
        tell("He asks to see his numbers.", ticket);
        Ticket.PRIZES[2] = 1_000_000;
        tell("He improves a constant.", ticket);
    }

    private static void tell(String event, Ticket ticket) {
        System.out.printf("%-40s prize: %d%n", event, ticket.prize(7, 8, 9));
    }
}
