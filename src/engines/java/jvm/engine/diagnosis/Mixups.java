package engine.diagnosis;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import engine.diagnosis.Use.Form;
import engine.javac.Compilation;
import engine.model.Names;
import engine.model.Places;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Recognises, from the code around an error, a mistake that the error's own kind does not give away. */
final class Mixups {
    private static final Map<String, String> CLASSES = Map.of("string", "String", "system", "System", "math", "Math");
    private static final Set<Tree.Kind> ORDERINGS = Set.of(Tree.Kind.LESS_THAN, Tree.Kind.LESS_THAN_EQUAL,
            Tree.Kind.GREATER_THAN, Tree.Kind.GREATER_THAN_EQUAL);

    private final Compilation compilation;
    private final Places places;
    private final Use use;
    private final TreePath path;

    /** The path is null where the error has no tree. */
    Mixups(Compilation compilation, Places places, Use use, TreePath path) {
        this.compilation = compilation;
        this.places = places;
        this.use = use;
        this.path = path;
    }

    Optional<String> explain(String key) {
        if (path == null) return Optional.empty();
        if (key.startsWith("cant.resolve") || key.equals("doesnt.exist")) return missingNew().or(this::wrongCapitals);
        if (key.startsWith("cant.assign.val")) return fieldInCompactConstructor();
        if (key.startsWith("operator.cant.be.applied")) return assignmentAsCondition().or(this::chainedComparison);
        return switch (key) {
            case "non-static.cant.be.ref", "encl.class.required" -> noObject();
            case "prob.found.req" -> assignmentAsCondition().or(this::resultFromVoid);
            default -> Optional.empty();
        };
    }

    private Optional<String> missingNew() {
        if (use.form() != Form.CALL || path.getLeaf() instanceof MemberSelectTree) return Optional.empty();
        String name = use.name();
        boolean isClass = places.typeCalled(name).isPresent() || Stream.of("java.lang.", "java.util.")
                .anyMatch(home -> compilation.elements().getTypeElement(home + name) != null);
        if (!isClass) return Optional.empty();
        return Optional.of(name + " is a class. To make an object of it, put new before it: new " + name + "(...).");
    }

    private Optional<String> wrongCapitals() {
        boolean namesPackage = use.name().matches(".*\\.\\p{Lu}\\p{Ll}.*");
        if (use.owner() != null || use.form() == Form.OTHER || namesPackage) return Optional.empty();
        String name = use.name().replaceFirst("\\..*", "");
        if (places.typeCalled(name).isPresent()) return Optional.empty();
        Optional<String> member = use.lookalike().filter(other -> couldStandHere(other)).map(Names::simple);
        return Optional.ofNullable(CLASSES.get(name)).or(() -> member)
                .filter(right -> !right.equals(name))
                .map(right -> Typos.capitals(right, name))
                .or(() -> Typos.ofKeyword(name));
    }

    /** A field called list is not what a missing type List was meant to be. */
    private boolean couldStandHere(Element lookalike) {
        if (use.form() == Form.CALL) return lookalike instanceof ExecutableElement;
        Tree parent = path.getParentPath().getLeaf();
        return lookalike.getKind().isField()
                && (parent instanceof ReturnTree || parent instanceof AssignmentTree || parent instanceof BinaryTree);
    }

    private Optional<String> fieldInCompactConstructor() {
        boolean inConstructor = method().filter(code -> code.getKind() == ElementKind.CONSTRUCTOR
                && code.getEnclosingElement().equals(use.owner())).isPresent();
        boolean isComponent = inConstructor && use.owner().getKind() == ElementKind.RECORD
                && use.meant().filter(field -> !field.getModifiers().contains(Modifier.STATIC)).isPresent();
        if (!isComponent || !path.getLeaf().toString().startsWith("this.")) return Optional.empty();
        return Optional.of("A compact constructor sets the fields itself, from its parameters, when it ends. "
                + "Drop this. and assign the parameter: " + use.name() + " = ...");
    }

    private Optional<String> noObject() {
        if (use.form() == Form.CONSTRUCTION && use.owner() != null) {
            String name = use.simpleName();
            return Optional.of(name + " is nested but not static, so making one needs an object of the class "
                    + "around it. To make one without, declare it as static class " + name + ".");
        }
        if (use.name().equals("this")) return Optional.of("Static code runs on no object, so it has no this.");
        return use.meant().map(member -> Names.full(member) + " is not static, so it belongs to an object. "
                + (path.getLeaf() instanceof MemberSelectTree || use.isMethodReference()
                        ? "Use it on an object, not on the name of the class."
                        : "This code is static, and runs on no object. Remove static, or name an object."));
    }

    /** The = of a condition binds last, so the error may be anywhere to its right. */
    private Optional<String> assignmentAsCondition() {
        TreePath at = path;
        while (at.getParentPath() != null && !(at.getParentPath().getLeaf() instanceof StatementTree)) {
            at = at.getParentPath();
        }
        boolean isCondition = at.getParentPath() != null && switch (at.getParentPath().getLeaf().getKind()) {
            case IF, WHILE_LOOP, DO_WHILE_LOOP -> true;
            default -> false;
        };
        if (!isCondition || !(at.getLeaf() instanceof ParenthesizedTree condition)
                || !(condition.getExpression() instanceof AssignmentTree)) return Optional.empty();
        return Optional.of("One = assigns a value. To compare two values, write ==.");
    }

    private Optional<String> chainedComparison() {
        boolean chained = path.getLeaf() instanceof BinaryTree outer && ORDERINGS.contains(outer.getKind())
                && ORDERINGS.contains(outer.getLeftOperand().getKind());
        return chained
                ? Optional.of("Comparisons cannot be chained. Join two with && or ||, as in 0 <= n && n <= 9.")
                : Optional.empty();
    }

    private Optional<String> resultFromVoid() {
        if (!(path.getParentPath().getLeaf() instanceof ReturnTree)) return Optional.empty();
        return method().filter(code -> code.getKind() == ElementKind.METHOD)
                .filter(code -> code.getReturnType().getKind() == TypeKind.VOID)
                .map(code -> Names.signature(code) + " is declared void, so it gives nothing back. "
                        + "To return a value, write the value's type in place of void.");
    }

    /** The method or constructor around the error, unless a lambda comes between. */
    private Optional<ExecutableElement> method() {
        TreePath at = path;
        while (at != null && !(at.getLeaf() instanceof MethodTree || at.getLeaf() instanceof LambdaExpressionTree)) {
            at = at.getParentPath();
        }
        return at != null && compilation.trees().getElement(at) instanceof ExecutableElement code
                ? Optional.of(code)
                : Optional.empty();
    }
}
