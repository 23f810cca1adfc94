package bank.services;

public class OnlineManager {
    private final Bank bank;

    public OnlineManager(Bank bank) {
        this.bank = bank;
    }

    public long balance(int number) {
        return bank.find(number).balance();
    }

    public void transfer(int from, int to, long cents) {
        // Find both first, so that a wrong number loses no money.
        Account payer = bank.find(from);
        Account payee = bank.find(to);
        payer.debit(cents);
        payee.credit(cents);
    }
}
