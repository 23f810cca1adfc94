package bank.app;

import bank.Account;
import bank.Auditor;

class Customer {
    long visit() {
        Account account = new Account();
        account.deposit(500L);
        new Auditor().audit(account);

        account.deposits = 0; // deny: a customer can wipe the count
        account.depositCount(); // deny: a customer can read the count
        account.chargeFee(1); // deny: a customer can choose a 1-cent fee
        return account.balance();
    }
}
