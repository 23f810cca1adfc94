package bank;

class BonusHunter {
    long visit() {
        DepositMachine machine = new DepositMachine();
        machine.deposit("12.50");

        machine.depositCount = 5000; // deny: anyone can rewrite the count
        machine.countDeposit(); // deny: the count can rise with no deposit
        machine.balance = 1; // deny: money can arrive without being counted
        return machine.getBalance() + machine.getDepositCount();
    }
}
