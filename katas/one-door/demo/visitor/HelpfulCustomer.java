package visitor;

import cafe.*;
import cafe.machine.*;

public class HelpfulCustomer {
    public static void main(String[] args) {
        CoffeeMachine machine = new CoffeeMachine();
        Barista barista = new Barista(machine);
        System.out.println("The barista serves " + barista.serve() + ".");
        System.out.println("A customer warms up the boiler, with no water.");
        Boiler boiler = machine.getBoiler();
        boiler.heat(0);
        System.out.println("The barista serves " + barista.serve() + ".");
        System.out.println("The boiler is burnt out for good.");
    }
}
