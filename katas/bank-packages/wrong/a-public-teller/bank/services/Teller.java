package bank.services;

public class Teller {
    public static void payOut(Bank bank, int number, long cents) {
        bank.find(number).debit(cents);
    }
}
