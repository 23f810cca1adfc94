package treasure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public final class GemChest {
    private final String[] gems = new String[5];
    private int count;

    public GemChest(List<String> first) {
        if (first == null) {
            throw new IllegalArgumentException("Give a list of gems.");
        }
        first.forEach(this::add);
    }

    public void add(String gem) {
        if (gem == null || gem.isBlank() || count == gems.length) {
            throw new IllegalArgumentException("That gem cannot go in.");
        }
        gems[count++] = gem;
    }

    public List<String> gems() {
        return new ArrayList<>(Arrays.asList(gems).subList(0, count));
    }
}
