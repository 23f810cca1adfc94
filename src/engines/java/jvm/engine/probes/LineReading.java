package engine.probes;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import engine.javac.Compilation;
import engine.javac.Place;
import engine.model.Ancestry;
import engine.model.Places;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What the compiler made of one line of a probe. */
final class LineReading {
    private final Compilation compilation;
    /** The names, creations and method declarations on the line, outermost first. */
    private final List<TreePath> uses = new ArrayList<>();

    LineReading(Compilation compilation, Place line) {
        this.compilation = compilation;
        if (!compilation.isAttributed()) return;
        var root = new TreePath(compilation.unit(line.file()).orElseThrow());
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (isUse(tree) && compilation.end(root, tree) >= 0
                        && compilation.placeAt(root, compilation.end(root, tree) - 1).equals(line)) {
                    uses.add(new TreePath(getCurrentPath(), tree));
                }
                return super.scan(tree, unused);
            }
        }.scan(root, null);
    }

    /** False if an error elsewhere kept the compiler from judging the line. */
    boolean wasChecked() {
        return compilation.isAttributed() && uses.stream().noneMatch(use -> {
            TypeMirror type = compilation.trees().getTypeMirror(use);
            return type != null && type.getKind() == TypeKind.ERROR;
        });
    }

    /** The outermost member of the learner's that the line uses or overrides, or else the first type it names. */
    Optional<Place> reached(Places places) {
        return uses.stream()
                .map(this::elementOf)
                .filter(element -> places.of(element).isPresent())
                .min(Comparator.comparing(element -> element instanceof TypeElement))
                .flatMap(places::of);
    }

    private Element elementOf(TreePath use) {
        Element element = compilation.trees().getElement(use);
        if (!(use.getLeaf() instanceof MethodTree) || !(element instanceof ExecutableElement method)) return element;
        var owner = (TypeElement) method.getEnclosingElement();
        return Ancestry.of(owner).stream()
                .flatMap(ancestor -> ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream())
                .filter(inherited -> compilation.elements().overrides(method, inherited, owner))
                .findFirst()
                .orElse(null);
    }

    private static boolean isUse(Tree tree) {
        return tree instanceof IdentifierTree || tree instanceof MemberSelectTree || tree instanceof NewClassTree
                || tree instanceof MemberReferenceTree || tree instanceof MethodTree;
    }
}
