package post.internal;

import java.util.HashSet;
import java.util.Set;

public final class Labels {
    private static final Set<String> printed = new HashSet<>();

    private Labels() {
    }

    public static String print(Zone zone) {
        String label = zone + "-" + (printed.size() + 1);
        printed.add(label);
        return label;
    }

    public static boolean isGenuine(String label) {
        return printed.contains(label);
    }
}
