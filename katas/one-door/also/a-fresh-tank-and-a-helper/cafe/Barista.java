package cafe;

public class Barista {
    private final cafe.machine.CoffeeMachine machine;

    public Barista(cafe.machine.CoffeeMachine machine) {
        this.machine = machine;
    }

    public String serve() {
        if (machine.needsWater()) {
            machine.refill();
        }
        return machine.brew();
    }
}
