package engine.diagnosis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import engine.diagnosis.Use.Form;
import engine.javac.Compilation;
import engine.javac.CompileError;
import engine.model.Ancestry;
import engine.model.Places;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the tree that an error is about, and reads the {@link Use} from it. */
final class UseFinder {
    private final Compilation compilation;
    private final Places places;

    UseFinder(Compilation compilation, Places places) {
        this.compilation = compilation;
        this.places = places;
    }

    Use at(CompileError error) {
        TreePath path = treeOf(error);
        if (path == null) return Use.UNKNOWN;
        boolean aboutOverriding = error.key().startsWith("override.") || error.key().contains("not.override.super");
        if (!aboutOverriding) return read(path);
        while (path != null && !(path.getLeaf() instanceof MethodTree)) path = path.getParentPath();
        return path == null ? Use.UNKNOWN : override(path);
    }

    /** The innermost tree with the error's span, or null. One that the compiler made up, as super(), has no end. */
    TreePath treeOf(CompileError error) {
        if (!compilation.isAttributed() || error.position() < 0) return null;
        var root = new TreePath(compilation.unit(error.place().file()).orElseThrow());
        var scanner = new TreePathScanner<Void, Void>() {
            private TreePath exact;
            private TreePath implicitCall;

            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree != null && compilation.start(root, tree) == error.start()) {
                    int end = compilation.end(root, tree);
                    if (end >= 0 && end == error.end()) exact = new TreePath(getCurrentPath(), tree);
                    if (end < 0 && tree instanceof MethodInvocationTree) {
                        implicitCall = new TreePath(getCurrentPath(), tree);
                    }
                }
                return super.scan(tree, unused);
            }
        };
        scanner.scan(root, null);
        return scanner.exact == null ? scanner.implicitCall : scanner.exact;
    }

    private Use read(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof MethodInvocationTree call) return read(new TreePath(path, call.getMethodSelect()));
        if (tree instanceof ParameterizedTypeTree generic) return read(new TreePath(path, generic.getType()));
        if (tree instanceof AnnotationTree note) return read(new TreePath(path, note.getAnnotationType()));
        if (tree instanceof ImportTree line) return read(new TreePath(path, line.getQualifiedIdentifier()));
        var viewpoint = new Viewpoint(compilation, path);
        if (tree instanceof NewClassTree creation) {
            Tree type = creation.getIdentifier();
            if (type instanceof ParameterizedTypeTree generic) type = generic.getType();
            return new Use(Form.CONSTRUCTION, Use.CONSTRUCTOR, classOf(path, type),
                    typesOf(path, creation.getArguments()), viewpoint);
        }
        if (tree instanceof MemberReferenceTree reference) {
            return new Use(Form.REFERENCE, reference.getName().toString(),
                    classOf(path, reference.getQualifierExpression()), null, viewpoint);
        }
        if (tree instanceof MemberSelectTree select) {
            return named(path, select.getIdentifier().toString(), classOf(path, select.getExpression()), viewpoint);
        }
        if (tree instanceof IdentifierTree identifier) {
            return unqualified(path, identifier.getName().toString(), viewpoint);
        }
        return tree instanceof ClassTree ? sealedParent(viewpoint) : Use.UNKNOWN;
    }

    /** Some errors about extending a sealed type are at the subclass, and do not point at its parent. */
    private static Use sealedParent(Viewpoint viewpoint) {
        return viewpoint.classes().stream().limit(1)
                .flatMap(type -> Ancestry.of(type).stream().skip(1))
                .filter(parent -> parent.getModifiers().contains(Modifier.SEALED))
                .map(parent -> new Use(Form.TYPE, parent.getQualifiedName().toString(), null, null, viewpoint))
                .findFirst().orElse(Use.UNKNOWN);
    }

    private Use unqualified(TreePath path, String name, Viewpoint viewpoint) {
        List<TypeElement> classes = viewpoint.classes();
        if (isCalled(path) && !classes.isEmpty() && (name.equals("super") || name.equals("this"))) {
            TypeElement built = name.equals("this") ? classes.get(0) : Ancestry.parentOf(classes.get(0)).orElse(null);
            return new Use(Form.CONSTRUCTION, Use.CONSTRUCTOR, built, argumentsAt(path), viewpoint);
        }
        return classes.stream()
                .map(around -> named(path, name, around, viewpoint))
                .filter(use -> !use.namesakes().isEmpty())
                .min(Comparator.comparing(Use::isHidden))
                .orElseGet(() -> named(path, name, isCalled(path) ? parentAmong(classes) : null, viewpoint));
    }

    /** A subclass that calls a method it does not have was counting on its parent for it. */
    private TypeElement parentAmong(List<TypeElement> classes) {
        return classes.stream().flatMap(around -> Ancestry.parentOf(around).stream())
                .filter(parent -> places.of(parent).isPresent())
                .findFirst().orElse(null);
    }

    private Use named(TreePath path, String name, TypeElement owner, Viewpoint viewpoint) {
        if (isCalled(path)) return new Use(Form.CALL, name, owner, argumentsAt(path), viewpoint);
        if (owner != null && path.getParentPath().getLeaf() instanceof ImportTree line && line.isStatic()) {
            return new Use(Form.STATIC_IMPORT, name, owner, null, viewpoint);
        }
        boolean looksLikeType = Character.isUpperCase(name.charAt(0)) && name.chars().anyMatch(Character::isLowerCase);
        if (owner != null) return new Use(looksLikeType ? Form.TYPE : Form.VARIABLE, name, owner, null, viewpoint);
        if (path.getLeaf() instanceof IdentifierTree && !looksLikeType && !isQualifierOfType(path)) {
            return new Use(Form.VARIABLE, name, null, null, viewpoint);
        }
        // An error about a package is at the package's name, and the type wanted from it is one step out.
        TreePath whole = !looksLikeType && isQualifierOfType(path) ? path.getParentPath() : path;
        return new Use(Form.TYPE, whole.getLeaf().toString(), null, null, viewpoint);
    }

    private Use override(TreePath path) {
        if (!(compilation.trees().getElement(path) instanceof ExecutableElement method)) return Use.UNKNOWN;
        List<TypeMirror> parameters = method.getParameters().stream().map(parameter -> parameter.asType()).toList();
        return new Use(Form.OVERRIDE, method.getSimpleName().toString(), (TypeElement) method.getEnclosingElement(),
                parameters, new Viewpoint(compilation, path));
    }

    private static boolean isQualifierOfType(TreePath path) {
        return path.getParentPath().getLeaf() instanceof MemberSelectTree select
                && Character.isUpperCase(select.getIdentifier().charAt(0));
    }

    private static boolean isCalled(TreePath path) {
        return path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect() == path.getLeaf();
    }

    private List<TypeMirror> argumentsAt(TreePath callee) {
        TreePath call = callee.getParentPath();
        return typesOf(call, ((MethodInvocationTree) call.getLeaf()).getArguments());
    }

    private List<TypeMirror> typesOf(TreePath parent, List<? extends ExpressionTree> arguments) {
        var types = new ArrayList<TypeMirror>();
        for (ExpressionTree argument : arguments) types.add(typeOf(parent, argument));
        return types;
    }

    private TypeElement classOf(TreePath parent, Tree tree) {
        TypeMirror type = typeOf(parent, tree);
        return type == null ? null : Ancestry.elementOf(compilation.types().erasure(type)).orElse(null);
    }

    /** Null unless it is the type of a value. */
    private TypeMirror typeOf(TreePath parent, Tree tree) {
        TypeMirror type = compilation.trees().getTypeMirror(new TreePath(parent, tree));
        if (type == null) return null;
        TypeKind kind = type.getKind();
        boolean isValue = kind.isPrimitive() || kind == TypeKind.DECLARED || kind == TypeKind.ARRAY
                || kind == TypeKind.TYPEVAR || kind == TypeKind.NULL;
        return isValue ? type : null;
    }
}
