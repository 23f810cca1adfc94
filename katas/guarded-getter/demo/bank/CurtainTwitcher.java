package bank;

import java.util.Scanner;

public class CurtainTwitcher {
    public static void main(String[] args) {
        SavingsAccount account = new SavingsAccount("Ada", "Marzipan7", 73150);

        // Text that is read in, as from a keyboard, is a new String object.
        String typed = new Scanner("Marzipan7").next();
        System.out.println("Ada types her password, " + typed + ".");
        System.out.println("  Her balance: " + account.getBalance(typed));

        System.out.println("Her neighbour just asks the account for it.");
        String stolen = account.getPassword();
        System.out.println("  Her balance: " + account.getBalance(stolen));

        System.out.println("He need not have bothered. He prints the account:");
        System.out.println("  " + account);
    }
}
