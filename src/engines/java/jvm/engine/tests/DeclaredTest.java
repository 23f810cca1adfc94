package engine.tests;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodTree;
import engine.javac.Compilation;
import engine.model.Ancestry;
import engine.model.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * A test method as the source has it. Only the source shows their order, and those that will not compile.
 *
 * @param className the binary name of the class to make an object of
 * @param declaredIn that class, or the ancestor it has the method from
 */
record DeclaredTest(String className, String declaredIn, String method, String title, Framework framework) {
    enum Framework { ENCAP, JUNIT }

    private static final String JUNIT_MARKS = "(.*\\.)?((Parameterized|Repeated)?Test|TestFactory|TestTemplate)";

    static List<DeclaredTest> allIn(Compilation compilation) {
        List<Declaration> declarations = Declaration.allIn(compilation);
        var tests = new ArrayList<DeclaredTest>();
        for (Declaration declaration : declarations) {
            if (!(declaration.element() instanceof ExecutableElement method)) continue;
            var owner = (TypeElement) method.getEnclosingElement();
            Optional<String> title = valueOf(method, "encap.Test");
            if (title.isEmpty() && !isMarkedForJUnit((MethodTree) declaration.path().getLeaf())) continue;
            String name = method.getSimpleName().toString();
            String shown = title.or(() -> valueOf(method, "org.junit.jupiter.api.DisplayName")).orElse(name + "()");
            for (Declaration candidate : declarations) {
                if (candidate.element() instanceof TypeElement type && runs(compilation, type, method)) {
                    tests.add(new DeclaredTest(binaryName(compilation, type), binaryName(compilation, owner), name,
                            shown, title.isPresent() ? Framework.ENCAP : Framework.JUNIT));
                }
            }
        }
        return tests;
    }

    String id() {
        return className + "#" + method;
    }

    private static boolean runs(Compilation compilation, TypeElement type, ExecutableElement method) {
        if (type.getModifiers().contains(Modifier.ABSTRACT)) return false;
        return type == method.getEnclosingElement() || Ancestry.of(type).contains(method.getEnclosingElement())
                && compilation.elements().getAllMembers(type).contains(method);
    }

    private static boolean isMarkedForJUnit(MethodTree method) {
        for (AnnotationTree mark : method.getModifiers().getAnnotations()) {
            if (mark.getAnnotationType().toString().matches(JUNIT_MARKS)) return true;
        }
        return false;
    }

    private static Optional<String> valueOf(Element element, String annotation) {
        for (AnnotationMirror mark : element.getAnnotationMirrors()) {
            if (!mark.getAnnotationType().toString().equals(annotation)) continue;
            return mark.getElementValues().values().stream().findFirst().map(value -> value.getValue().toString());
        }
        return Optional.empty();
    }

    private static String binaryName(Compilation compilation, TypeElement type) {
        return compilation.elements().getBinaryName(type).toString();
    }
}
