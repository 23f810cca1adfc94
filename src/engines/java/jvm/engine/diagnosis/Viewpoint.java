package engine.diagnosis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import engine.javac.Compilation;
import engine.model.Access;
import engine.model.Ancestry;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** A spot in the code, and what can be called from there. */
final class Viewpoint {
    private static final int LONGEST_ARGUMENT = 30;

    private final Compilation compilation;
    private final TreePath path;

    Viewpoint(Compilation compilation, TreePath path) {
        this.compilation = compilation;
        this.path = path;
    }

    /** The classes around it, innermost first. */
    List<TypeElement> classes() {
        var classes = new ArrayList<TypeElement>();
        for (TreePath at = path; at != null; at = at.getParentPath()) {
            if (at.getLeaf() instanceof ClassTree && compilation.trees().getElement(at) instanceof TypeElement type) {
                classes.add(type);
            }
        }
        return classes;
    }

    String packageOf(Element element) {
        return compilation.elements().getPackageOf(element).getQualifiedName().toString();
    }

    /** Whether the access rules let this spot use {@code member} by way of the type {@code receiver}. */
    boolean canReach(Element member, TypeElement receiver) {
        boolean samePackage = isInPackage(packageOf(member));
        return switch (Access.of(member)) {
            case PUBLIC -> true;
            case PROTECTED -> samePackage || reachesAsSubclass(member, receiver);
            case PACKAGE -> samePackage;
            case PRIVATE -> sharesTopLevelWith(member) && member.getEnclosingElement().equals(receiver);
        };
    }

    boolean isInPackage(String name) {
        Tree here = path.getCompilationUnit().getPackageName();
        return name.equals(here == null ? "" : here.toString());
    }

    boolean sharesTopLevelWith(Element member) {
        return classes().contains(outermost(member));
    }

    /** The arguments of the call at this spot, as its source has them. Long ones are left out. */
    List<String> argumentsAsWritten() {
        Tree call = path.getLeaf() instanceof NewClassTree ? path.getLeaf() : path.getParentPath().getLeaf();
        List<? extends Tree> arguments = call instanceof NewClassTree creation ? creation.getArguments()
                : call instanceof MethodInvocationTree invocation ? invocation.getArguments() : List.<Tree>of();
        return arguments.stream().map(this::shortTextOf).toList();
    }

    boolean isInSubclassOf(Element type) {
        return classes().stream().anyMatch(around -> Ancestry.of(around).contains(type));
    }

    /** Whether the arguments suit the parameters, type arguments aside. The count is taken to be right. */
    boolean accepts(Element member, List<TypeMirror> arguments) {
        if (arguments == null || !(member instanceof ExecutableElement code)) return true;
        int last = code.getParameters().size() - 1;
        for (int i = 0; i < arguments.size(); i++) {
            TypeMirror parameter = code.getParameters().get(Math.min(i, last)).asType();
            boolean spread = code.isVarArgs() && i >= last && parameter instanceof ArrayType array
                    && fits(arguments.get(i), array.getComponentType());
            if (!spread && !fits(arguments.get(i), parameter)) return false;
        }
        return true;
    }

    private String shortTextOf(Tree tree) {
        int start = compilation.start(path, tree);
        int end = compilation.end(path, tree);
        if (start < 0 || end < start || end - start > LONGEST_ARGUMENT) return "...";
        return compilation.textOf(path).substring(start, end).replaceAll("\\s*\\R\\s*", " ");
    }

    private boolean fits(TypeMirror argument, TypeMirror parameter) {
        if (argument == null) return !parameter.getKind().isPrimitive();
        Types types = compilation.types();
        return types.isAssignable(types.erasure(argument), types.erasure(parameter));
    }

    private boolean reachesAsSubclass(Element member, TypeElement receiver) {
        if (member.getKind() == ElementKind.CONSTRUCTOR) {
            return !(path.getLeaf() instanceof NewClassTree creation) || creation.getClassBody() != null;
        }
        boolean anyReceiver = member instanceof TypeElement || member.getModifiers().contains(Modifier.STATIC);
        return classes().stream().anyMatch(around -> Ancestry.of(around).contains(member.getEnclosingElement())
                && (anyReceiver || Ancestry.of(receiver).contains(around)));
    }

    private static Element outermost(Element member) {
        Element outer = member;
        while (outer.getEnclosingElement() instanceof TypeElement next) outer = next;
        return outer;
    }
}
