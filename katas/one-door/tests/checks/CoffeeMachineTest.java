package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import cafe.Barista;
import cafe.machine.CoffeeMachine;
import encap.Test;

class CoffeeMachineTest {
    private static final String CUP = "12 g of coffee in 200 ml of hot water";

    @Test("a new machine brews three cups, and then needs water")
    void threeCups() {
        brewsThree(new CoffeeMachine(), "");
    }

    @Test("an empty machine refuses to brew, and is none the worse")
    void empty() {
        CoffeeMachine machine = new CoffeeMachine();
        brewsThree(machine, "");
        assertThrows(IllegalStateException.class, machine::brew,
                "brew() with an empty tank");
        machine.refill();
        brewsThree(machine, " after refill()");
    }

    @Test("refilling a part-full tank fills it, and no more")
    void topUp() {
        CoffeeMachine machine = new CoffeeMachine();
        machine.brew();
        machine.refill();
        brewsThree(machine, " after refill()");
    }

    @Test("the barista refills the machine, but only when it must")
    void barista() {
        CoffeeMachine machine = new CoffeeMachine();
        Barista barista = new Barista(machine);
        for (int cup = 1; cup <= 7; cup++) {
            assertEquals(CUP, barista.serve(), "the barista's cup " + cup);
            assertEquals(cup % 3 == 0, machine.needsWater(),
                    "needsWater() after the barista's cup " + cup);
        }
    }

    @Test("two baristas share nothing (a static field is shared by all)")
    void separate() {
        CoffeeMachine own = new CoffeeMachine();
        CoffeeMachine other = new CoffeeMachine();
        Barista barista = new Barista(own);
        new Barista(other);
        barista.serve();
        brewsThree(other, " of a machine that nobody has used");
    }

    private static void brewsThree(CoffeeMachine machine, String when) {
        for (int cup = 1; cup <= 3; cup++) {
            assertEquals(false, machine.needsWater(),
                    "needsWater() before cup " + cup + when);
            assertEquals(CUP, machine.brew(), "cup " + cup + when);
        }
        assertEquals(true, machine.needsWater(),
                "needsWater() following cup 3" + when);
    }
}
