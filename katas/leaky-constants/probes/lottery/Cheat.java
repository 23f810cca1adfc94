package lottery;

class Cheat {
    int play() {
        Ticket ticket = new Ticket(1, 2, 3);
        int[] shown = ticket.numbers();

        Ticket.PRIZES = null; // deny: anyone can replace the prize table
        Ticket.PICKS = 20; // deny: anyone can change the number of picks
        Object loot = ticket.numbers; // deny: anyone can grab the ticket's own numbers
        return ticket.prize(7, 8, 9);
    }
}
