package bank.services;

public class Atm {
    private static final long CASH_LIMIT = 20_000;

    private final Bank bank;

    public Atm(Bank bank) {
        this.bank = bank;
    }

    public void withdraw(int number, long cents) {
        if (cents > CASH_LIMIT) {
            throw new IllegalArgumentException("The limit is 20,000 cents.");
        }
        bank.find(number).debit(cents);
    }
}
