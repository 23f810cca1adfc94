package engine.javac;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.MODULE_PATH;
import static javax.tools.StandardLocation.MODULE_SOURCE_PATH;
import static javax.tools.StandardLocation.SYSTEM_MODULES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;

/** All the files that one compilation can read or write. Nothing comes from CLASSPATH or the working folder. */
final class MemoryFiles implements JavaFileManager {
    private record ModuleLocation(Location parent, String module) implements Location {
        @Override
        public String getName() {
            return parent.getName() + "[" + module + "]";
        }

        @Override
        public boolean isOutputLocation() {
            return parent.isOutputLocation();
        }
    }

    private static final String MODULE_INFO = "module-info";

    private final SystemModules system;
    private final Set<String> systemModules;
    private final Surroundings surroundings;
    private final Map<String, SourceFile> sources = new LinkedHashMap<>();
    private final List<String> sourceModules;
    private final Map<String, Location> locations = new HashMap<>();
    private final List<ClassFile> written = new ArrayList<>();
    private String outputModule;

    MemoryFiles(SystemModules system, Set<String> systemModules, Surroundings surroundings, Map<String, String> texts) {
        this.system = system;
        this.systemModules = systemModules;
        this.surroundings = surroundings;
        texts.forEach((path, text) -> sources.put(path, new SourceFile(path, text)));
        List<String> folders = texts.keySet().stream()
                .filter(path -> path.equals(topFolder(path) + "/" + MODULE_INFO + ".java"))
                .map(MemoryFiles::topFolder)
                .toList();
        sourceModules = folders.size() > 1 ? folders : List.of();
        outputModule = surroundings.homeModule();
    }

    Collection<SourceFile> sources() {
        return sources.values();
    }

    /** With a single module, javac does not say which one it is writing. */
    void writeInto(String module) {
        outputModule = module;
    }

    /** What later compilations can see, with all that this one wrote. */
    Surroundings result() {
        return new Surroundings(new Classes(written), systemModules, null, "");
    }

    @Override
    public boolean hasLocation(Location location) {
        if (location == MODULE_SOURCE_PATH) return !sourceModules.isEmpty();
        return location instanceof ModuleLocation || location == CLASS_PATH || location == CLASS_OUTPUT
                || location == MODULE_PATH || location == SYSTEM_MODULES;
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse)
            throws IOException {
        var found = new ArrayList<JavaFileObject>();
        if (!kinds.contains(Kind.CLASS)) return found;
        if (location instanceof ModuleLocation at && at.parent == SYSTEM_MODULES) {
            found.addAll(system.shelf(at.module).list(packageName));
        }
        // javac takes the first class of each name, so a learner's copy of a library class is never used.
        if (location == CLASS_PATH && surroundings.library() != null) {
            found.addAll(surroundings.library().list(packageName));
        }
        for (ClassFile file : compiledAt(location)) {
            if (file.packageName().equals(packageName)) found.add(new ClassInput(file));
        }
        return found;
    }

    @Override
    public JavaFileObject getJavaFileForInput(Location location, String className, Kind kind) throws IOException {
        if (!className.equals(MODULE_INFO)) return null;
        if (location instanceof ModuleLocation at && at.parent == MODULE_SOURCE_PATH) {
            return kind == Kind.SOURCE ? sources.get(at.module + "/" + MODULE_INFO + kind.extension) : null;
        }
        if (kind != Kind.CLASS) return null;
        if (location instanceof ModuleLocation at && at.parent == SYSTEM_MODULES) {
            return system.shelf(at.module).moduleInfo();
        }
        return compiledAt(location).stream().filter(ClassFile::describesModule).map(ClassInput::new)
                .findAny().orElse(null);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String className, Kind kind, FileObject source) {
        String declared = location instanceof ModuleLocation at ? at.module : outputModule;
        // javac lets a module have classes in the default package, but the JVM does not.
        String module = className.contains(".") || className.equals(MODULE_INFO) ? declared : "";
        return new SimpleJavaFileObject(SourceFile.uriOf(className), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.add(new ClassFile(module, className, source.getName(), toByteArray()));
                    }
                };
            }
        };
    }

    @Override
    public Iterable<Set<Location>> listLocationsForModules(Location location) {
        var found = new LinkedHashSet<Location>();
        for (String module : modulesAt(location)) found.add(locationOf(location, module));
        return List.of(found);
    }

    @Override
    public Location getLocationForModule(Location location, String module) {
        return location == CLASS_OUTPUT || modulesAt(location).contains(module) ? locationOf(location, module) : null;
    }

    @Override
    public Location getLocationForModule(Location location, JavaFileObject file) {
        return location == MODULE_SOURCE_PATH ? getLocationForModule(location, topFolder(file.getName())) : null;
    }

    @Override
    public String inferModuleName(Location location) {
        return ((ModuleLocation) location).module;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return ((ClassInput) file).binaryName();
    }

    @Override
    public boolean contains(Location location, FileObject file) {
        return location instanceof ModuleLocation at && at.parent == MODULE_SOURCE_PATH
                && at.module.equals(topFolder(file.getName()));
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return one == other;
    }

    @Override
    public ClassLoader getClassLoader(Location location) {
        return null;
    }

    @Override
    public FileObject getFileForInput(Location location, String packageName, String name) {
        return null;
    }

    @Override
    public FileObject getFileForOutput(Location location, String packageName, String name, FileObject sibling) {
        throw new UnsupportedOperationException("Only classes are written.");
    }

    @Override
    public boolean handleOption(String option, Iterator<String> rest) {
        return false;
    }

    @Override
    public int isSupportedOption(String option) {
        return -1;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private Collection<String> modulesAt(Location location) {
        if (location == SYSTEM_MODULES) return new TreeSet<>(systemModules);
        if (location == MODULE_SOURCE_PATH) return sourceModules;
        if (location != MODULE_PATH) return List.of();
        return surroundings.classes().modules().stream().filter(name -> !name.equals(outputModule)).toList();
    }

    /** javac treats a module whose classes lie in the output as the one being compiled. */
    private List<ClassFile> compiledAt(Location location) {
        if (location == CLASS_PATH) return compiledIn("");
        if (location == CLASS_OUTPUT && !surroundings.homeModule().isEmpty()) return compiledIn(outputModule);
        return location instanceof ModuleLocation at && at.parent == MODULE_PATH ? compiledIn(at.module) : List.of();
    }

    private List<ClassFile> compiledIn(String module) {
        return surroundings.classes().all().stream().filter(file -> file.module().equals(module)).toList();
    }

    /** javac compares locations by identity. */
    private Location locationOf(Location parent, String module) {
        var location = new ModuleLocation(parent, module);
        return locations.computeIfAbsent(location.getName(), name -> location);
    }

    private static String topFolder(String path) {
        return path.substring(0, Math.max(0, path.indexOf('/')));
    }
}
