package cafe;

class Meddler {
    String visit() {
        cafe.machine.CoffeeMachine coffee = new cafe.machine.CoffeeMachine();
        if (coffee.needsWater()) {
            coffee.refill();
        }

        cafe.machine.Boiler boiler; // deny: other packages can use the boiler
        cafe.machine.Tank tank; // deny: other packages can use the tank
        cafe.machine.Grinder grinder; // deny: other packages can use the grinder
        coffee.getBoiler(); // deny: the machine hands out its boiler
        coffee.getTank(); // deny: the machine hands out its tank
        cafe.Boiler oldBoiler; // deny: a Boiler is still lying in cafe
        cafe.Tank oldTank; // deny: a Tank is still lying in cafe
        cafe.Grinder oldGrinder; // deny: a Grinder is still lying in cafe
        cafe.CoffeeMachine oldMachine; // deny: a CoffeeMachine is still lying in cafe
        return coffee.brew();
    }
}
