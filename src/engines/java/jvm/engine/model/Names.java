package engine.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Short names for types and members. */
public final class Names {
    private Names() {}

    /** With type arguments: {@code List<Gem>}. */
    public static String shown(TypeMirror type) {
        if (type instanceof ArrayType array) return shown(array.getComponentType()) + "[]";
        if (type.getKind() == TypeKind.TYPEVAR) return ((TypeVariable) type).asElement().getSimpleName().toString();
        if (type instanceof WildcardType wildcard) {
            if (wildcard.getExtendsBound() != null) return "? extends " + shown(wildcard.getExtendsBound());
            return wildcard.getSuperBound() == null ? "?" : "? super " + shown(wildcard.getSuperBound());
        }
        if (!(type instanceof DeclaredType declared) || declared.getTypeArguments().isEmpty()) return erased(type);
        return erased(type) + declared.getTypeArguments().stream().map(Names::shown).collect(joining(", ", "<", ">"));
    }

    /** Without them: {@code List}. */
    public static String erased(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> erased(((TypeVariable) type).getUpperBound());
            case INTERSECTION -> erased(((IntersectionType) type).getBounds().get(0));
            case DECLARED, ERROR -> ((DeclaredType) type).asElement().getSimpleName().toString();
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    public static List<String> parameters(Element member) {
        if (!(member instanceof ExecutableElement method)) return List.of();
        return method.getParameters().stream().map(parameter -> erased(parameter.asType())).toList();
    }

    /** A constructor goes by its type's name. */
    public static String simple(Element element) {
        Element named = element.getKind() == ElementKind.CONSTRUCTOR ? element.getEnclosingElement() : element;
        return named.getSimpleName().toString();
    }

    /** {@code balance}, {@code deposit(long)} or {@code Account(String, long)}. */
    public static String signature(Element element) {
        if (!(element instanceof ExecutableElement)) return simple(element);
        return simple(element) + "(" + String.join(", ", parameters(element)) + ")";
    }

    /** The signature, after the name of the type it is in: {@code Account.deposit(long)}. */
    public static String full(Element element) {
        if (element.getKind() == ElementKind.CONSTRUCTOR) return "the constructor " + signature(element);
        boolean isMember = element.getEnclosingElement() instanceof TypeElement;
        return (isMember ? simple(element.getEnclosingElement()) + "." : "") + signature(element);
    }
}
