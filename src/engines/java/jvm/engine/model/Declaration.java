package engine.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import engine.javac.Compilation;
import engine.javac.Place;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;

/** A named type, field, method or constructor, with its source. Nothing local or anonymous is one. */
public final class Declaration {
    private final Compilation compilation;
    private final TreePath path;
    private final Element element;

    private Declaration(Compilation compilation, TreePath path, Element element) {
        this.compilation = compilation;
        this.path = path;
        this.element = element;
    }

    /** In source order, each type before its members. */
    public static List<Declaration> allIn(Compilation compilation) {
        var found = new ArrayList<Declaration>();
        if (!compilation.isAttributed()) return found;
        for (CompilationUnitTree unit : compilation.units()) {
            collect(compilation, new TreePath(unit), unit.getTypeDecls(), found);
        }
        return found;
    }

    private static void collect(Compilation compilation, TreePath parent, List<? extends Tree> trees,
            List<Declaration> found) {
        for (Tree tree : trees) {
            if (!(tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree)) continue;
            var path = new TreePath(parent, tree);
            Element element = compilation.trees().getElement(path);
            if (element == null) continue;
            found.add(new Declaration(compilation, path, element));
            if (tree instanceof ClassTree type) collect(compilation, path, type.getMembers(), found);
        }
    }

    public Element element() {
        return element;
    }

    public TreePath path() {
        return path;
    }

    /** The line of its name, which annotations may put well below its start. */
    public Place place() {
        if (!isWritten()) return compilation.placeAt(path, Math.max(0, start()));
        int afterModifiers = Math.max(start(), compilation.end(path, modifiers()));
        int name = Words.find(compilation.textOf(path), Names.simple(element), afterModifiers, end());
        return compilation.placeAt(path, name < 0 ? afterModifiers : name);
    }

    /** False for a default constructor. */
    boolean isWritten() {
        return end() >= 0;
    }

    int start() {
        return compilation.start(path, path.getLeaf());
    }

    int end() {
        return compilation.end(path, path.getLeaf());
    }

    ModifiersTree modifiers() {
        if (path.getLeaf() instanceof ClassTree type) return type.getModifiers();
        if (path.getLeaf() instanceof MethodTree method) return method.getModifiers();
        return ((VariableTree) path.getLeaf()).getModifiers();
    }
}
