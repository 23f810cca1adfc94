package engine.tests;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import engine.diagnosis.Diagnoser;
import engine.javac.Compilation;
import engine.javac.CompileError;
import engine.javac.Place;
import engine.javac.TextEdits;
import engine.model.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cuts out the parts of the tests that do not compile against the learner's code, so that the rest can run. A method
 * gets a body that throws; anything else goes, and whatever used it inherits its need in the next round.
 */
final class Repairs {
    /** What the learner's code lacks. The place may be null. */
    record Need(String message, Place place) {}

    private static final String MARK = "encap-kata need ";

    private final Places places;
    private final List<Need> needs = new ArrayList<>();
    private final Map<String, Need> removed = new HashMap<>();

    Repairs(Places places) {
        this.places = places;
    }

    /** The sources with every part that has an error cut out. They are unchanged if no more can be done. */
    Map<String, String> cut(Map<String, String> sources, Compilation compilation) {
        var diagnoser = new Diagnoser(compilation, places);
        var edits = new HashMap<String, TextEdits>();
        var seen = new HashSet<Tree>();
        for (CompileError error : compilation.errors()) {
            String file = error.place().file();
            TreePath part = compilation.isAttributed() ? partAt(compilation, error) : null;
            if (part != null && !seen.add(part.getLeaf())) continue;
            Need need = error.key().startsWith("cant.resolve") ? removed.get(diagnoser.nameAt(error)) : null;
            if (need == null) need = new Need(diagnoser.needOf(error), diagnoser.diagnose(error).target());
            needs.add(need);
            if (part == null) continue;
            cut(compilation, part, error, edits.computeIfAbsent(file, path -> new TextEdits(sources.get(path))));
        }
        var result = new LinkedHashMap<>(sources);
        edits.forEach((file, changes) -> result.put(file, changes.result()));
        return result;
    }

    Optional<Need> first() {
        return needs.stream().findFirst();
    }

    /** The need that a replaced body stands for, if that is what threw. */
    Optional<Need> behind(Throwable thrown) {
        if (thrown.getClass() != LinkageError.class) return Optional.empty();
        for (int i = 0; i < needs.size(); i++) {
            if ((MARK + i).equals(thrown.getMessage())) return Optional.of(needs.get(i));
        }
        return Optional.empty();
    }

    /** Why a test that was declared is not among the classes. */
    Optional<Need> thatRemoved(DeclaredTest test) {
        return Optional.ofNullable(removed.get(test.method()))
                .or(() -> Optional.ofNullable(removed.get(test.className().replaceFirst(".*[.$]", ""))))
                .or(this::first);
    }

    private void cut(Compilation compilation, TreePath part, CompileError error, TextEdits edits) {
        Tree tree = part.getLeaf();
        int number = needs.size() - 1;
        String failure = "throw new java.lang.LinkageError(\"" + MARK + number + "\");";
        Tree body = tree instanceof MethodTree method ? method.getBody() : null;
        // An error at the opening brace is about an implicit super(), which no other body would mend.
        if (body != null && error.position() > compilation.start(part, body)) {
            edits.replace(compilation.start(part, body), compilation.end(part, body), "{ " + failure + " }");
        } else if (tree instanceof BlockTree block) {
            String replacement = (block.isStatic() ? "static" : "") + " { if (true) " + failure + " }";
            edits.replace(compilation.start(part, tree), compilation.end(part, tree), replacement);
        } else {
            remove(compilation, part, edits, needs.get(number));
        }
    }

    /** The fields of "int a, b;" share a start, so they go together. */
    private void remove(Compilation compilation, TreePath part, TextEdits edits, Need need) {
        int start = compilation.start(part, part.getLeaf());
        for (Tree sibling : childrenOf(part.getParentPath().getLeaf())) {
            if (compilation.start(part, sibling) != start || compilation.end(part, sibling) < 0) continue;
            edits.replace(start, compilation.end(part, sibling), "");
            removed.putIfAbsent(nameOf(sibling), need);
        }
    }

    /** The import, member or class that holds the error. Null if there is none. */
    private static TreePath partAt(Compilation compilation, CompileError error) {
        var root = new TreePath(compilation.unit(error.place().file()).orElseThrow());
        TreePath part = root;
        while (true) {
            Optional<? extends Tree> child = childrenOf(part.getLeaf()).stream()
                    .filter(tree -> compilation.start(root, tree) <= error.position())
                    .filter(tree -> error.position() < compilation.end(root, tree))
                    .findFirst();
            if (child.isEmpty()) return part == root ? null : part;
            part = new TreePath(part, child.get());
        }
    }

    private static List<? extends Tree> childrenOf(Tree tree) {
        if (tree instanceof ClassTree type) return type.getMembers();
        if (!(tree instanceof CompilationUnitTree unit)) return List.of();
        var children = new ArrayList<Tree>(unit.getImports());
        children.addAll(unit.getTypeDecls());
        return children;
    }

    private static String nameOf(Tree tree) {
        if (tree instanceof ImportTree line) return line.getQualifiedIdentifier().toString().replaceFirst(".*\\.", "");
        if (tree instanceof ClassTree type) return type.getSimpleName().toString();
        if (tree instanceof MethodTree method) return method.getName().toString();
        return tree instanceof VariableTree field ? field.getName().toString() : ";";
    }
}
