package engine.javac;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/**
 * The JDK's own modules. Setting all of them up is most of the cost of a small compilation, so code that cannot be
 * naming anything outside java.base is shown java.base alone.
 */
final class SystemModules {
    private static final String BASE = "java.base";

    private final JavaFileManager disk;
    private final Map<String, Shelf> shelves = new HashMap<>();
    private final Set<String> names = new TreeSet<>();
    private final Map<String, List<List<String>>> otherPackagesByLastWord = new HashMap<>();

    SystemModules(JavaFileManager disk) {
        this.disk = disk;
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            names.add(module.descriptor().name());
            if (module.descriptor().name().equals(BASE)) continue;
            for (String packageName : module.descriptor().packages()) {
                String[] words = packageName.split("\\.");
                otherPackagesByLastWord.computeIfAbsent(words[words.length - 1], last -> new ArrayList<>())
                        .add(List.of(words));
            }
        }
    }

    Set<String> all() {
        return Set.copyOf(names);
    }

    /** A package cannot be named without each word of its name, unless by an escape or by way of a module. */
    Set<String> neededBy(Collection<String> texts) {
        var words = new HashSet<String>();
        for (String text : texts) {
            if (text.contains("\\u") || !collectWords(text, words)) return all();
        }
        if (words.contains("module")) return all();
        for (String word : words) {
            for (List<String> packageWords : otherPackagesByLastWord.getOrDefault(word, List.of())) {
                if (words.containsAll(packageWords)) return all();
            }
        }
        return Set.of(BASE);
    }

    Shelf shelf(String module) throws IOException {
        if (!shelves.containsKey(module)) {
            shelves.put(module, new Shelf(disk, disk.getLocationForModule(StandardLocation.SYSTEM_MODULES, module)));
        }
        return shelves.get(module);
    }

    /** False if a word has one of the invisible characters that javac drops from names. */
    private static boolean collectWords(String text, Set<String> words) {
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            if (Character.isIdentifierIgnorable(c)) return false;
            if (Character.isJavaIdentifierPart(c)) continue;
            if (at > start) words.add(text.substring(start, at));
            start = at + 1;
        }
        return true;
    }
}
