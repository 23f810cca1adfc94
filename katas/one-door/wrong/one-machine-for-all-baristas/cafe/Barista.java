package cafe;

import cafe.machine.CoffeeMachine;

public class Barista {
    private static CoffeeMachine machine;

    public Barista(CoffeeMachine machine) {
        Barista.machine = machine;
    }

    public String serve() {
        if (machine.needsWater()) {
            machine.refill();
        }
        return machine.brew();
    }
}
