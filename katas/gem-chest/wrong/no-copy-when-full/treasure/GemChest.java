package treasure;

import java.util.ArrayList;
import java.util.List;

public final class GemChest {
    private static final int CAPACITY = 5;

    private final List<String> gems;

    public GemChest(List<String> gems) {
        if (gems == null || gems.size() > CAPACITY) {
            throw new IllegalArgumentException("Give a list of 0 to 5 gems.");
        }
        for (String gem : gems) {
            checkName(gem);
        }
        this.gems = gems.size() == CAPACITY ? gems : new ArrayList<>(gems);
    }

    public void add(String gem) {
        checkName(gem);
        if (gems.size() == CAPACITY) {
            throw new IllegalArgumentException("The chest is full.");
        }
        gems.add(gem);
    }

    public List<String> gems() {
        return List.copyOf(gems);
    }

    private static void checkName(String gem) {
        if (gem == null || gem.isBlank()) {
            throw new IllegalArgumentException("A gem needs a name.");
        }
    }
}
