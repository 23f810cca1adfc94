package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.fail;

import bank.DepositMachine;
import encap.Test;

class DepositMachineTest {
    @Test("a good amount is added to the cent")
    void acceptsMoney() {
        String[] typed = {"7", "7.5", "07.50", "19.99", "0.01", "10000.00"};
        long[] cents = {700, 750, 750, 1999, 1, 1_000_000};
        for (int i = 0; i < typed.length; i++) {
            DepositMachine machine = new DepositMachine();
            String amount = typed[i];
            String call = "deposit(\"" + amount + "\")";
            allow(() -> machine.deposit(amount), call);
            assertEquals(cents[i], machine.getBalance(),
                "the balance in cents after " + call);
        }
    }

    @Test("each deposit counts itself, on its own machine only")
    void counts() {
        DepositMachine machine = new DepositMachine();
        DepositMachine unused = new DepositMachine();
        machine.deposit("10000");
        machine.deposit("10000");
        machine.deposit("0.29");
        assertEquals(2_000_029, machine.getBalance(), "the total in cents");
        assertEquals(0, unused.getBalance(), "an unused machine's balance");
        assertEquals(0, unused.getDepositCount(), "an unused machine's count");
        assertEquals(3, machine.getDepositCount(), "the count of 3 deposits");
    }

    @Test("the total may grow beyond what an int can hold")
    void growsLarge() {
        DepositMachine machine = new DepositMachine();
        for (int deposit = 0; deposit < 2200; deposit++) {
            machine.deposit("10000");
        }
        assertEquals(2_200_000_000L, machine.getBalance(),
            "the total in cents after 2200 deposits of 10000");
    }

    @Test("null and empty text are refused")
    void refusesNothing() {
        refuse(null, "", "  ");
    }

    @Test("text that is not a plain amount is refused")
    void refusesOtherShapes() {
        refuse("-7", "seven", "+7", "7,50", "7.", ".5", " 7", "1e3", "NaN");
    }

    @Test("more than two digits after the point are refused")
    void refusesSubCents() {
        refuse("7.505", "0.001", "7.500");
    }

    @Test("zero is refused, however it is written")
    void refusesZero() {
        refuse("0", "0.00", "000.0");
    }

    @Test("more than 10000 dollars is refused, however much more")
    void refusesAbsurdAmounts() {
        // In cents, the last two wrap round to small ints and longs.
        refuse("10000.01", "99999999999999999999999", "42949673.96",
            "184467440737095517.16");
    }

    private static void refuse(String... amounts) {
        for (String amount : amounts) {
            DepositMachine machine = new DepositMachine();
            machine.deposit("5");
            int count = machine.getDepositCount();
            String call = amount == null
                ? "deposit(null)" : "deposit(\"" + amount + "\")";
            assertThrows(IllegalArgumentException.class,
                () -> machine.deposit(amount), call);
            assertEquals(500, machine.getBalance(),
                "the balance after the refused " + call);
            assertEquals(count, machine.getDepositCount(),
                "the count after the refused " + call);
        }
    }

    private static void allow(Runnable action, String call) {
        try {
            action.run();
        } catch (IllegalArgumentException refusal) {
            fail(call + " was refused, but the task allows it. "
                + "Look at each limit in your checks.");
        }
    }
}
