package engine.diagnosis;

import com.sun.source.tree.ThrowTree;
import com.sun.source.util.TreePath;
import engine.diagnosis.Use.Form;
import engine.javac.Compilation;
import engine.javac.CompileError;
import engine.javac.Place;
import engine.model.Places;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Says what the errors of one compilation mean. */
public final class Diagnoser {
    private final Compilation compilation;
    private final Places places;
    private final UseFinder uses;

    public Diagnoser(Compilation compilation, Places places) {
        this.compilation = compilation;
        this.places = places;
        uses = new UseFinder(compilation, places);
    }

    /** Without those that only repeat another, or follow from it. */
    public List<Diagnostic> all() {
        return distinctErrors().map(this::diagnose).toList();
    }

    /** As {@link #all}, for code that the task wants to compile, so that it is the learner's code that must change. */
    public List<Diagnostic> allInRightfulCaller() {
        return distinctErrors().map(error -> diagnose(error).adding(needsAt(error).reach())).toList();
    }

    public Diagnostic diagnose(CompileError error) {
        Use use = uses.at(error);
        Refusal refusal = Refusal.of(error.key(), use);
        String explanation = Typos.explain(lineOf(error))
                .or(() -> new Mixups(compilation, places, use, uses.treeOf(error)).explain(error.key()))
                .orElseGet(() -> refusal == null
                        ? Slips.explain(error.key())
                        : new RefusalWording(error.key(), use, places).explain(refusal));
        return new Diagnostic(error.place().file(), error.place().line(), error.column(), error.code(), error.message(),
                refusal, explanation, targetOf(use).orElse(null));
    }

    /** The simple name of what the code at the error was reaching for. It may be empty. */
    public String nameAt(CompileError error) {
        return uses.at(error).simpleName();
    }

    /** For an error in a test: what the learner's code would have to offer. */
    public String needOf(CompileError error) {
        return needsAt(error).ofTest(diagnose(error));
    }

    private NeedWording needsAt(CompileError error) {
        return new NeedWording(error.key(), uses.at(error), places);
    }

    /** After one syntax error, the rest on its line are the parser finding its feet. */
    private Stream<CompileError> distinctErrors() {
        var seen = new HashSet<List<Object>>();
        return compilation.errors().stream()
                .filter(error -> !throwsTheUnknown(error))
                .filter(error -> seen.add(List.of(error.place(), compilation.isParsed() ? error.message() : "")));
    }

    /** javac takes an exception that it has already failed to find for a checked one. */
    private boolean throwsTheUnknown(CompileError error) {
        TreePath path = error.key().startsWith("unreported.exception") ? uses.treeOf(error) : null;
        if (path == null || !(path.getLeaf() instanceof ThrowTree statement)) return false;
        TypeMirror type = compilation.trees().getTypeMirror(new TreePath(path, statement.getExpression()));
        boolean unknown = type == null || type.getKind() == TypeKind.ERROR || type.getKind() == TypeKind.OTHER;
        return unknown && compilation.errors().stream().anyMatch(other -> !other.key().equals(error.key()));
    }

    private String lineOf(CompileError error) {
        return compilation.isParsed() ? "" : compilation.lineAt(error.place());
    }

    private Optional<Place> targetOf(Use use) {
        if (use.form() == Form.TYPE && use.owner() == null) {
            return places.ofType(use.name()).or(() -> places.typeCalled(use.simpleName()).flatMap(places::ofType));
        }
        return use.meant().flatMap(places::of).or(() -> places.of(use.owner()));
    }
}
