package engine.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** One run of javac, stopped after analysis so that its trees can be read. */
public final class Compilation {
    private interface Step {
        void run() throws IOException;
    }

    private final JavacTask task;
    private final MemoryFiles files;
    private final DiagnosticCollector<JavaFileObject> diagnostics;
    private final Map<String, String> sources;
    private final Trees trees;
    private final Elements elements;
    private final Types types;
    private final List<CompilationUnitTree> units = new ArrayList<>();
    private CompileError crash;
    private boolean parsed;
    private boolean attributed;

    Compilation(JavacTask task, MemoryFiles files, DiagnosticCollector<JavaFileObject> diagnostics,
            Map<String, String> sources) {
        this.task = task;
        this.files = files;
        this.diagnostics = diagnostics;
        this.sources = sources;
        trees = Trees.instance(task);
        elements = task.getElements();
        types = task.getTypes();
        if (sources.isEmpty()) return;
        guard(() -> task.parse().forEach(units::add));
        // What javac makes of a file it could not parse is noise, and differs between versions.
        parsed = errors().isEmpty();
        if (parsed) attributed = guard(task::analyze);
    }

    public List<CompileError> errors() {
        var errors = new ArrayList<CompileError>();
        for (var diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) errors.add(errorOf(diagnostic));
        }
        if (errors.isEmpty() && crash != null) errors.add(crash);
        return errors;
    }

    /** False after a syntax error. */
    public boolean isParsed() {
        return parsed;
    }

    /** Whether the trees have types and symbols. They do not after a syntax error, or once classes are written. */
    public boolean isAttributed() {
        return attributed;
    }

    /** Writes the classes, and so uses up the trees. Empty if there are errors: a few show only at this step. */
    public Optional<Surroundings> generate() {
        if (!errors().isEmpty()) return Optional.empty();
        for (CompilationUnitTree unit : units) {
            if (unit.getModule() != null) files.writeInto(unit.getModule().getName().toString());
        }
        attributed = false;
        if (!sources.isEmpty()) guard(task::generate);
        return errors().isEmpty() ? Optional.of(files.result()) : Optional.empty();
    }

    public List<CompilationUnitTree> units() {
        return List.copyOf(units);
    }

    public Optional<CompilationUnitTree> unit(String file) {
        return units.stream().filter(unit -> unit.getSourceFile().getName().equals(file)).findAny();
    }

    public Trees trees() {
        return trees;
    }

    public Elements elements() {
        return elements;
    }

    public Types types() {
        return types;
    }

    public String fileOf(TreePath path) {
        return path.getCompilationUnit().getSourceFile().getName();
    }

    public String textOf(TreePath path) {
        return sources.get(fileOf(path));
    }

    public String lineAt(Place place) {
        return sources.get(place.file()).lines().skip(place.line() - 1).findFirst().orElse("");
    }

    /** Where {@code tree}, which is in the same file as {@code near}, starts. Negative if nowhere. */
    public int start(TreePath near, Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(near.getCompilationUnit(), tree);
    }

    /** Negative for a tree that the compiler made up. */
    public int end(TreePath near, Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(near.getCompilationUnit(), tree);
    }

    public Place placeAt(TreePath near, int position) {
        return new Place(fileOf(near), (int) near.getCompilationUnit().getLineMap().getLineNumber(position));
    }

    private CompileError errorOf(Diagnostic<? extends JavaFileObject> diagnostic) {
        String named = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
        String file = sources.containsKey(named) ? named : firstFile();
        int position = file.equals(named) ? (int) diagnostic.getPosition() : -1;
        // javac's own column counts a tab as up to eight.
        int column = position < 0 ? 1 : position - sources.get(file).lastIndexOf('\n', position - 1);
        var place = new Place(file, position < 0 ? 1 : (int) Math.max(1, diagnostic.getLineNumber()));
        String message = diagnostic.getMessage(Locale.ROOT).replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
        return new CompileError(place, column, diagnostic.getCode(), message.replace("\r\n", "\n"), position,
                (int) diagnostic.getStartPosition(), (int) diagnostic.getEndPosition());
    }

    private boolean guard(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            if (cause instanceof OutOfMemoryError exhausted) throw exhausted;
            String message = "the compiler gave up on this code (" + cause + ")";
            crash = new CompileError(new Place(firstFile(), 1), 1, "compiler.err.crashed", message, -1, -1, -1);
            return false;
        }
    }

    private String firstFile() {
        return sources.keySet().iterator().next();
    }
}
