package engine.javac;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** What tests may use besides the JDK and the learner's code: the {@code encap} package, and any jars. */
public final class Library implements Closeable {
    private final StandardJavaFileManager disk;
    private final Shelf shelf;
    private final URLClassLoader loader;
    private final boolean hasJars;

    /** The first path is the jar that holds {@code encap}. */
    Library(StandardJavaFileManager disk, List<Path> paths) throws IOException {
        this.disk = disk;
        disk.setLocationFromPaths(StandardLocation.CLASS_PATH, paths);
        shelf = new Shelf(disk, StandardLocation.CLASS_PATH);
        var urls = new URL[paths.size()];
        for (int i = 0; i < urls.length; i++) urls[i] = paths.get(i).toUri().toURL();
        loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        hasJars = paths.size() > 1;
    }

    public ClassLoader loader() {
        return loader;
    }

    public boolean hasJars() {
        return hasJars;
    }

    List<ClassInput> list(String packageName) throws IOException {
        return shelf.list(packageName);
    }

    @Override
    public void close() throws IOException {
        loader.close();
        disk.close();
    }
}
