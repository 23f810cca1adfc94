package treasure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public final class GemChest {
    private static final int CAPACITY = 5;

    private final List<String> contents = new ArrayList<>();

    public GemChest(List<String> gems) {
        if (gems == null) {
            throw new IllegalArgumentException("Give a list of 0 to 5 gems.");
        }
        for (String gem : gems) {
            add(gem);
        }
    }

    public void add(String gem) {
        checkName(gem);
        if (contents.size() == CAPACITY) {
            throw new IllegalArgumentException("The chest is full.");
        }
        contents.add(gem);
    }

    public List<String> gems() {
        return Collections.unmodifiableList(contents);
    }

    private static void checkName(String gem) {
        if (gem == null || gem.isBlank()) {
            throw new IllegalArgumentException("A gem needs a name.");
        }
    }
}
