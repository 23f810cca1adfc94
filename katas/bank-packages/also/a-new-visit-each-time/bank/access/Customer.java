package bank.access;

import bank.services.Atm;
import bank.services.Bank;
import bank.services.OnlineManager;

public class Customer {
    private final Bank bank;
    private final int number;

    public Customer(Bank bank, int number) {
        this.bank = bank;
        this.number = number;
    }

    public void takeCash(long cents) {
        new Atm(bank).withdraw(number, cents);
    }

    public void pay(int payee, long cents) {
        logIn().transfer(number, payee, cents);
    }

    public long balance() {
        return logIn().balance(number);
    }

    private OnlineManager logIn() {
        return new OnlineManager(bank);
    }
}
