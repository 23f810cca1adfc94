package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import encap.Test;
import road.TrafficLight;

class TrafficLightTest {
    private static final String[] CYCLE = {"red", "green", "amber"};

    @Test("each light starts at red, whatever other lights do")
    void startsAtRed() {
        TrafficLight light = new TrafficLight();
        assertEquals("red", light.getColour(), "a new light");
        new TrafficLight().next();
        assertEquals("red", light.getColour(), "a light when another changes");
    }

    @Test("next() goes red, green, amber, and round again")
    void cycles() {
        goesRound(new TrafficLight(), "");
    }

    @Test("a fault makes the light flash, whatever it showed")
    void flashes() {
        for (int steps = 0; steps < CYCLE.length; steps++) {
            TrafficLight light = after(steps);
            light.reportFault();
            assertEquals("flashing", light.getColour(),
                "the light after a fault at " + CYCLE[steps]);
            light.reportFault();
            assertEquals("flashing", light.getColour(),
                "the light after a second fault");
        }
    }

    @Test("a flashing light refuses next()")
    void staysBroken() {
        for (int steps = 0; steps < CYCLE.length; steps++) {
            TrafficLight light = after(steps);
            light.reportFault();
            assertThrows(IllegalStateException.class, light::next,
                "next() on a flashing light");
            assertEquals("flashing", light.getColour(),
                "the light after the refused next()");
        }
    }

    @Test("a repaired light starts again from red")
    void repairs() {
        for (int steps = 0; steps < CYCLE.length; steps++) {
            TrafficLight light = after(steps);
            light.reportFault();
            light.reportFault();
            light.repair();
            assertEquals("red", light.getColour(),
                "the light after a fault at " + CYCLE[steps] + " is repaired");
            goesRound(light, ", since its repair,");
        }
    }

    @Test("a working light refuses repair(), so it is no shortcut to red")
    void refusesNeedlessRepair() {
        for (int steps = 0; steps < CYCLE.length; steps++) {
            TrafficLight light = after(steps);
            assertThrows(IllegalStateException.class, light::repair,
                "repair() at " + CYCLE[steps]);
            assertEquals(CYCLE[steps], light.getColour(),
                "the light after the refused repair()");
        }
    }

    private static void goesRound(TrafficLight light, String since) {
        for (int step = 0; step < 7; step++) {
            light.next();
            assertEquals(CYCLE[(step + 1) % 3], light.getColour(),
                "the light after next() at " + CYCLE[step % 3] + since);
        }
    }

    private static TrafficLight after(int steps) {
        TrafficLight light = new TrafficLight();
        for (int step = 0; step < steps; step++) {
            light.next();
        }
        return light;
    }
}
