package engine.javac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;

/** Classes on disk that stay as they are while the engine runs, so that each is looked up only once. */
final class Shelf {
    /** No source can name these, and every compilation pays for each class that is listed. */
    private static final Pattern ANONYMOUS = Pattern.compile(".*\\$\\d+");

    private final JavaFileManager disk;
    private final Location location;
    private final Map<String, List<ClassInput>> packages = new HashMap<>();
    private ClassInput moduleInfo;

    Shelf(JavaFileManager disk, Location location) {
        this.disk = disk;
        this.location = location;
    }

    List<ClassInput> list(String packageName) throws IOException {
        List<ClassInput> known = packages.get(packageName);
        if (known != null) return known;
        var found = new ArrayList<ClassInput>();
        for (JavaFileObject file : disk.list(location, packageName, Set.of(Kind.CLASS), false)) {
            String name = disk.inferBinaryName(location, file);
            if (!ANONYMOUS.matcher(name).matches()) found.add(new ClassInput(name, file));
        }
        // Learners can invent any number of package names, so misses are not kept.
        if (!found.isEmpty()) packages.put(packageName, found);
        return found;
    }

    ClassInput moduleInfo() throws IOException {
        if (moduleInfo == null) {
            moduleInfo = new ClassInput("module-info", disk.getJavaFileForInput(location, "module-info", Kind.CLASS));
        }
        return moduleInfo;
    }
}
