package bank;

public class SpendingSpree {
    public static void main(String[] args) {
        CheckingAccount account = new CheckingAccount();
        account.deposit(500);
        tell("A customer pays in 500 cents.", account);
        account.withdraw(90_000);
        tell("He buys a piano.", account);
        account.withdraw(-89_500);
        tell("He withdraws a negative amount.", account);
        account.setBalance(99_000_000);
        tell("He discovers setBalance.", account);
        account.balance = 999_999_999_999L;
        tell("He discovers the field.", account);
        System.out.println("The bank has only ever received 500 cents.");
    }

    private static void tell(String event, CheckingAccount account) {
        System.out.printf("%-33s balance: %d%n", event, account.getBalance());
    }
}
