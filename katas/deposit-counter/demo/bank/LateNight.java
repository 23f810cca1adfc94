package bank;

public class LateNight {
    public static void main(String[] args) {
        DepositMachine machine = new DepositMachine();
        System.out.println("A bored customer tries the keypad.");
        for (String typed : new String[] {"12.50", "0.005", "-99", "9e15"}) {
            machine.deposit(typed);
            System.out.printf("  types %-6s balance: %d cents%n",
                typed, machine.getBalance());
        }
        System.out.println("Nobody called countDeposit, so the count is "
            + machine.getDepositCount() + ".");
        machine.depositCount = 5000;
        System.out.println("The manager's bonus depends on it. Now it is "
            + machine.getDepositCount() + ".");
    }
}
