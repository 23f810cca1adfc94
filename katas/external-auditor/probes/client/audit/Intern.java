package client.audit;

import bank.Account;
import bank.Auditor;

class Intern {
    int snoop(Account account, Auditor anyAuditor) {
        ExternalAuditor boss = new ExternalAuditor(account);

        bank.Ledger books; // deny: other packages can name Ledger
        account.ledger(); // deny: the account hands out its ledger
        boss.ledger(); // deny: the auditor hands out the ledger
        anyAuditor.amounts(); // deny: a class that is no auditor can use the hook
        boss.amounts(); // deny: the intern can use ExternalAuditor's hook
        new Auditor(account); // deny: anyone can make a plain Auditor
        return boss.countOver(100L);
    }
}
