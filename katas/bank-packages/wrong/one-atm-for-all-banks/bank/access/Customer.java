package bank.access;

import bank.services.Atm;
import bank.services.Bank;
import bank.services.OnlineManager;

public class Customer {
    private static Atm atm;
    private final OnlineManager online;
    private final int number;

    public Customer(Bank bank, int number) {
        Customer.atm = new Atm(bank);
        this.online = new OnlineManager(bank);
        this.number = number;
    }

    public void takeCash(long cents) {
        atm.withdraw(number, cents);
    }

    public void pay(int payee, long cents) {
        online.transfer(number, payee, cents);
    }

    public long balance() {
        return online.balance(number);
    }
}
