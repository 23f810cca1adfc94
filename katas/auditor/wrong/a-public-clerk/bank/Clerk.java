package bank;

public class Clerk {
    public void charge(Account account, long cents) {
        account.chargeFee(cents);
    }
}
