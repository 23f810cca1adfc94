package engine.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The compiler. Compilations share the bytes of library classes, and nothing else. */
public final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-proc:none", "-g", "-Xlint:none", "-nowarn",
            // By default one error can hide another: javac stops before flow analysis, and at 100 errors.
            "-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "10000",
            // Plain StringBuilder code needs no linking at run time, and behaves alike on every JDK.
            "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final SystemModules system = new SystemModules(newFileManager());

    public Library library(List<Path> jars) throws IOException {
        return new Library(newFileManager(), jars);
    }

    /** Parses and checks the files. No class is written until the result is asked for them. */
    public Compilation analyze(Map<String, String> sources, Surroundings surroundings) {
        var modules = new HashSet<>(surroundings.systemModules());
        boolean hasJars = surroundings.library() != null && surroundings.library().hasJars();
        modules.addAll(hasJars ? system.all() : system.neededBy(sources.values()));
        var files = new MemoryFiles(system, modules, surroundings, sources);
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var task = compiler.getTask(Writer.nullWriter(), files, diagnostics, optionsFor(surroundings), null,
                files.sources());
        return new Compilation((JavacTask) task, files, diagnostics, sources);
    }

    private static List<String> optionsFor(Surroundings surroundings) {
        var options = new ArrayList<>(OPTIONS);
        // The short form turns "no such overload" into "wrong argument", which can hide a private overload.
        if (surroundings != Surroundings.ALONE) options.add("-Xdiags:verbose");
        List<String> modules = surroundings.classes().modules();
        if (!surroundings.homeModule().isEmpty()) {
            options.addAll(List.of("--add-reads", surroundings.homeModule() + "=ALL-UNNAMED"));
        } else if (!modules.isEmpty()) {
            options.addAll(List.of("--add-modules", String.join(",", modules)));
        }
        return options;
    }

    private StandardJavaFileManager newFileManager() {
        return compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    }
}
