package reader;

import library.kiosk.Kiosk;

public class LateAgain {
    public static void main(String[] args) {
        Kiosk kiosk = new Kiosk();
        kiosk.borrow("Emma", 0);
        kiosk.giveBack("Emma", 61);
        tell("A reader returns Emma 40 days late.", kiosk);
        kiosk.desk.setFines(0);
        tell("He finds a setter that nobody uses.", kiosk);
        kiosk.desk.fines = -5_000;
        tell("Now the library owes him.", kiosk);
        kiosk.borrow("Dracula", 61);
        kiosk.desk.loans.clear();
        tell("He borrows Dracula, and erases the loan.", kiosk);
    }

    private static void tell(String event, Kiosk kiosk) {
        System.out.printf("%-42s fines: %d%n", event, kiosk.finesOwed());
    }
}
