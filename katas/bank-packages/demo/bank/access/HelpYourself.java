package bank.access;

import bank.services.Bank;

public class HelpYourself {
    public static void main(String[] args) {
        Bank bank = new Bank();
        int number = bank.open(90_000);
        Customer customer = new Customer(bank, number);
        tell("A customer opens an account.", customer);
        customer.takeCash(80_000);
        tell("She takes four times the cash limit.", customer);
        try {
            customer.pay(99, 10_000);
        } catch (IllegalArgumentException refused) {
            tell("She pays a wrong number. It is lost.", customer);
        }
        bank.find(number).credit(5_000_000);
        tell("She credits her own account.", customer);
    }

    private static void tell(String event, Customer customer) {
        System.out.printf("%-38s balance: %d%n", event, customer.balance());
    }
}
