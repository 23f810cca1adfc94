package client.audit;

import bank.Account;

public class InternsFirstDay {
    public static void main(String[] args) {
        Account account = new Account();
        account.deposit(500);
        account.deposit(900_000);
        ExternalAuditor auditor = new ExternalAuditor(account);
        tell("The audit begins.", account, auditor);
        auditor.ledger().entries().remove(1);
        tell("The intern tidies the books.", account, auditor);
        auditor.ledger().add(-7_000);
        tell("The intern tries another method.", account, auditor);
    }

    private static void tell(
            String event, Account account, ExternalAuditor auditor) {
        System.out.printf("%-33s balance: %6d, large deposits: %d%n",
                event, account.balance(), auditor.countOver(100_000));
    }
}
