package engine.model;

import engine.javac.Place;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** Where the learner declared each thing. It goes by name, so it also serves compilations that see only classes. */
public final class Places {
    private final Map<String, Place> types = new LinkedHashMap<>();
    private final Map<String, Place> members = new HashMap<>();
    private final Map<String, Fence> fences = new HashMap<>();

    /** What keeps a type in: {@code type} is itself or one around it, and is private or package-private. */
    public record Fence(String type, Access access, String home) {}

    public Places(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            if (declaration.element() instanceof TypeElement type) types.put(nameOf(type), declaration.place());
            else members.put(keyOf(declaration.element()), declaration.place());
            if (declaration.element() instanceof TypeElement type) noteFence(type);
        }
    }

    /** Empty unless it is the learner's. What the compiler generated is placed at its record component or its type. */
    public Optional<Place> of(Element element) {
        if (element instanceof TypeElement type) return ofType(nameOf(type));
        if (element == null || !(element.getEnclosingElement() instanceof TypeElement owner)) return Optional.empty();
        Place place = members.get(keyOf(element));
        if (place == null && owner.getKind() == ElementKind.RECORD) {
            place = members.get(nameOf(owner) + "#" + element.getSimpleName());
        }
        return place == null ? of(owner) : Optional.of(place);
    }

    public Optional<Place> ofType(String qualifiedName) {
        return Optional.ofNullable(types.get(qualifiedName));
    }

    /** The qualified name of a type of the learner's that has this simple name. */
    public Optional<String> typeCalled(String simpleName) {
        return types.keySet().stream().filter(name -> ("." + name).endsWith("." + simpleName)).findFirst();
    }

    /** Empty for a type that an import could bring into another package. */
    public Optional<Fence> fenceAround(String qualifiedName) {
        return Optional.ofNullable(fences.get(qualifiedName));
    }

    private void noteFence(TypeElement type) {
        TypeElement narrowest = type;
        Element around = type;
        for (; around instanceof TypeElement outer; around = outer.getEnclosingElement()) {
            if (Access.of(outer).compareTo(Access.of(narrowest)) < 0) narrowest = outer;
        }
        if (Access.of(narrowest).compareTo(Access.PACKAGE) > 0 || !(around instanceof PackageElement home)) return;
        fences.put(nameOf(type),
                new Fence(nameOf(narrowest), Access.of(narrowest), home.getQualifiedName().toString()));
    }

    private static String keyOf(Element member) {
        String owner = member.getEnclosingElement() instanceof TypeElement type ? nameOf(type) : "";
        return owner + "#" + Names.signature(member);
    }

    private static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }
}
