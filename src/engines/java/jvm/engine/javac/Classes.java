package engine.javac;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An unchanging set of compiled classes, which may span modules. */
public final class Classes {
    public static final Classes NONE = new Classes(List.of());

    private final Map<String, ClassFile> byName = new LinkedHashMap<>();

    Classes(Collection<ClassFile> files) {
        files.forEach(this::add);
    }

    /** Where both have a class of the same name, the one in {@code winners} is kept. */
    public Classes plus(Classes winners) {
        var both = new Classes(byName.values());
        winners.byName.values().forEach(both::add);
        return both;
    }

    Classes without(Predicate<ClassFile> unwanted) {
        return new Classes(byName.values().stream().filter(unwanted.negate()).toList());
    }

    public List<ClassFile> all() {
        return List.copyOf(byName.values());
    }

    public Optional<ClassFile> find(String binaryName) {
        return Optional.ofNullable(byName.get(binaryName));
    }

    public List<String> modules() {
        return byName.values().stream().filter(ClassFile::describesModule).map(ClassFile::module).toList();
    }

    /** Empty if no named module has the package. */
    public String moduleOf(String packageName) {
        for (ClassFile file : byName.values()) {
            if (!file.describesModule() && file.packageName().equals(packageName)) return file.module();
        }
        return "";
    }

    /** Whether any class refers to one of these, which are parts of names in the JVM's form: {@code java/io/File}. */
    public boolean mentionAny(List<String> names) {
        return byName.values().stream().anyMatch(file -> file.mentionsAny(names));
    }

    private void add(ClassFile file) {
        byName.put(file.describesModule() ? file.module() + "/" + file.name() : file.name(), file);
    }
}
