package engine.javac;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the files of one compilation can see. */
public final class Surroundings {
    /** The learner's files see the JDK and each other. */
    public static final Surroundings ALONE = new Surroundings(Classes.NONE, Set.of(), null, "");

    private static final Pattern PACKAGE = Pattern.compile("(?m)(?:^|\\*/)\\h*package\\s+([^\\s;]+)\\s*;");

    private final Classes classes;
    private final Set<String> systemModules;
    private final Library library;
    private final String homeModule;

    Surroundings(Classes classes, Set<String> systemModules, Library library, String homeModule) {
        this.classes = classes;
        this.systemModules = systemModules;
        this.library = library;
        this.homeModule = homeModule;
    }

    public Surroundings with(Library added) {
        return new Surroundings(classes, systemModules, added, homeModule);
    }

    public Surroundings with(Classes added) {
        return new Surroundings(classes.plus(added), systemModules, library, homeModule);
    }

    public Surroundings without(Predicate<ClassFile> hidden) {
        return new Surroundings(classes.without(hidden), systemModules, library, homeModule);
    }

    /** For files that are to be part of this module. The empty name stands for outside every module. */
    public Surroundings inside(String module) {
        return new Surroundings(classes, systemModules, library, module);
    }

    /** Sorts a pack's files by the module that owns their package. Those that are outside every module come last. */
    public Map<String, Map<String, String>> byModule(Map<String, String> files) {
        var groups = new TreeMap<String, Map<String, String>>();
        files.forEach((path, text) -> {
            Matcher declared = PACKAGE.matcher(text);
            String module = declared.find() ? classes.moduleOf(declared.group(1)) : "";
            groups.computeIfAbsent(module, name -> new LinkedHashMap<>()).put(path, text);
        });
        return groups.descendingMap();
    }

    public Classes classes() {
        return classes;
    }

    Set<String> systemModules() {
        return systemModules;
    }

    /** Null if there is none. */
    Library library() {
        return library;
    }

    String homeModule() {
        return homeModule;
    }
}
