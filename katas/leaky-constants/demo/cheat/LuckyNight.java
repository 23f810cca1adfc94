package cheat;

import java.util.List;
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
        improve(Ticket.PRIZES);
        tell("He improves a constant.", ticket);
    }

    // Two versions, so that this runs whether PRIZES is an array or a list.
    private static void improve(int[] prizes) {
        prizes[2] = 1_000_000;
    }

    private static void improve(List<Integer> prizes) {
        prizes.set(2, 1_000_000);
    }

    private static void tell(String event, Ticket ticket) {
        System.out.printf("%-40s prize: %d%n", event, ticket.prize(7, 8, 9));
    }
}
