package bank.access;

import bank.services.Account;
import bank.services.Bank;

public class Customer {
    private final Bank bank;
    private final int number;

    public Customer(Bank bank, int number) {
        this.bank = bank;
        this.number = number;
    }

    public void takeCash(long cents) {
        bank.find(number).debit(cents);
    }

    public void pay(int payee, long cents) {
        Account mine = bank.find(number);
        mine.debit(cents);
        bank.find(payee).credit(cents);
    }

    public long balance() {
        return bank.find(number).balance();
    }
}
