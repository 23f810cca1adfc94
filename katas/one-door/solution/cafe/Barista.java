package cafe;

import cafe.machine.CoffeeMachine;

public class Barista {
    private final CoffeeMachine machine;

    public Barista(CoffeeMachine machine) {
        this.machine = machine;
    }

    public String serve() {
        if (machine.needsWater()) {
            machine.refill();
        }
        return machine.brew();
    }
}
