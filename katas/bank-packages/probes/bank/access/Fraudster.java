package bank.access;

import bank.services.Atm;
import bank.services.Bank;
import bank.services.OnlineManager;

class Fraudster {
    long visit() {
        Bank vault = new Bank();
        int number = vault.open(500L);
        new Atm(vault).withdraw(number, 100L);
        new OnlineManager(vault).transfer(number, number, 100L);

        bank.services.Account mine; // deny: other packages can name Account
        vault.find(number); // deny: a customer can fetch any account
        vault.find(number).credit(9999); // deny: a customer can invent money
        new bank.services.Account(9999); // deny: a customer can forge an account
        return new OnlineManager(vault).balance(number);
    }
}
