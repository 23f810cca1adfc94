package bank;

class Snoop {
    void visit() {
        SavingsAccount account = new SavingsAccount("Ada", "Marzipan7", 100);
        show(account.getOwner());
        show(account.getBalance("a guess"));

        show(account.getPassword()); // deny: anyone can ask for the password
        show(account.password); // deny: anyone can read the password
        show(account.balance); // deny: the balance needs no password
    }

    private void show(Object seen) {}
}
