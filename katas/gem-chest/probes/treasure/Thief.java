package treasure;

import java.util.List;

class Thief {
    List<String> visit() {
        GemChest chest = new GemChest(List.of("ruby"));
        chest.add("opal");

        Object loot = chest.gems; // deny: anyone can grab the chest's own list
        return chest.gems();
    }
}
