package cafe;

public class Barista {
    private final CoffeeMachine machine;

    public Barista(CoffeeMachine machine) {
        this.machine = machine;
    }

    public String serve() {
        if (machine.getTank().isEmpty()) {
            machine.getTank().fill();
        }
        return machine.brew();
    }
}
