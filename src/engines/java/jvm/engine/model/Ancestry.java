package engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Walks up from a type. */
public final class Ancestry {
    private Ancestry() {}

    /** The type itself, its superclasses from the nearest, then all their interfaces. */
    public static List<TypeElement> of(TypeElement type) {
        var found = new ArrayList<TypeElement>();
        // Code that does not compile may have a cycle.
        for (var next = type; next != null && !found.contains(next); next = parentOf(next).orElse(null)) {
            found.add(next);
        }
        for (int i = 0; i < found.size(); i++) {
            for (TypeMirror implemented : found.get(i).getInterfaces()) {
                elementOf(implemented).filter(element -> !found.contains(element)).ifPresent(found::add);
            }
        }
        return found;
    }

    public static Optional<TypeElement> parentOf(TypeElement type) {
        return elementOf(type.getSuperclass());
    }

    public static Optional<TypeElement> elementOf(TypeMirror type) {
        if (type == null || type.getKind() != TypeKind.DECLARED) return Optional.empty();
        return Optional.of((TypeElement) ((DeclaredType) type).asElement());
    }
}
