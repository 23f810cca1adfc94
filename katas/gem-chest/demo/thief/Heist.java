package thief;

import java.util.ArrayList;
import java.util.List;
import treasure.GemChest;

public class Heist {
    public static void main(String[] args) {
        List<String> bag = new ArrayList<>(List.of("ruby", "opal", "jade"));
        GemChest chest = new GemChest(bag);
        tell("The chest is filled from a bag.", chest);
        bag.remove("ruby");
        tell("The porter still has the bag.", chest);
        chest.gems().set(0, "pebble");
        tell("A visitor asks to see the gems.", chest);
        chest.gems().clear();
        tell("She asks to see them again.", chest);
    }

    private static void tell(String event, GemChest chest) {
        System.out.printf("%-33s chest: %s%n", event, chest.gems());
    }
}
