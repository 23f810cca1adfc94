package customer;

import bank.Account;
import bank.Auditor;

public class AuditDay {
    public static void main(String[] args) {
        Account honest = new Account();
        Account sly = new Account();
        for (int i = 0; i < 5; i++) {
            honest.deposit(10);
            sly.deposit(10);
        }
        System.out.println("Two customers each make five deposits of 10.");
        sly.deposits = 0;
        System.out.println("One wipes his count. Then the auditor comes.");
        new Auditor().audit(honest);
        new Auditor().audit(sly);
        System.out.println("The sly one has " + sly.balance() + ".");
        System.out.println("The honest one has " + honest.balance() + ".");
    }
}
