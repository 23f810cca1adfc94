package engine.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.OpensTree;
import com.sun.source.util.TreePath;
import engine.javac.Compilation;
import engine.javac.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The learner's code as class-model.ts describes it. */
public record ClassModel(List<Type> types, List<Module> modules) {
    public record Type(String file, int line, String name, String simpleName, String group, String kind, Access access,
            String outer, String extension, List<String> permits, String libraryParent, boolean throwable,
            List<Map<String, Object>> members) {}

    public record Module(String file, List<Export> exports) {}

    public record Export(String name, String kind, int line) {}

    private static final Set<String> IMPLIED_PARENTS = Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record");

    public static ClassModel of(Compilation compilation, List<Declaration> declarations, Places places) {
        var members = new Members(compilation.elements(), declarations, places);
        var types = new ArrayList<Type>();
        for (Declaration declaration : declarations) {
            if (declaration.element() instanceof TypeElement type) types.add(type(compilation, type, places, members));
        }
        var modules = new ArrayList<Module>();
        for (CompilationUnitTree unit : compilation.units()) {
            if (unit.getModule() != null) modules.add(module(compilation, new TreePath(unit), unit.getModule()));
        }
        return new ClassModel(types, modules);
    }

    private static Type type(Compilation compilation, TypeElement type, Places places, Members members) {
        Place place = places.of(type).orElseThrow();
        List<TypeElement> ancestry = Ancestry.of(type);
        String libraryParent = ancestry.stream()
                .filter(ancestor -> ancestor.getKind().isClass() && places.of(ancestor).isEmpty())
                .map(ClassModel::nameOf)
                .findFirst()
                .filter(name -> !IMPLIED_PARENTS.contains(name))
                .orElse(null);
        String extension = extensionOf(type);
        List<String> permits = !extension.equals("sealed") ? List.of() : type.getPermittedSubclasses().stream()
                .map(permitted -> nameOf(Ancestry.elementOf(permitted).orElseThrow()))
                .toList();
        return new Type(place.file(), place.line(), nameOf(type), Names.simple(type),
                compilation.elements().getPackageOf(type).getQualifiedName().toString(), kindOf(type), Access.of(type),
                type.getEnclosingElement() instanceof TypeElement outer ? nameOf(outer) : null, extension, permits,
                libraryParent, ancestry.stream().anyMatch(ancestor -> nameOf(ancestor).equals("java.lang.Throwable")),
                members.of(type));
    }

    private static String kindOf(TypeElement type) {
        return switch (type.getKind()) {
            case ENUM -> "enum";
            case RECORD -> "record";
            case INTERFACE, ANNOTATION_TYPE -> "interface";
            default -> "class";
        };
    }

    private static String extensionOf(TypeElement type) {
        if (type.getKind() == ElementKind.ENUM || type.getModifiers().contains(Modifier.FINAL)) return "final";
        return type.getModifiers().contains(Modifier.SEALED) ? "sealed" : "open";
    }

    private static Module module(Compilation compilation, TreePath unit, ModuleTree module) {
        var exports = new ArrayList<Export>();
        if (module.getModuleType() == ModuleTree.ModuleKind.OPEN) {
            int line = compilation.placeAt(unit, compilation.start(unit, module.getName())).line();
            exports.add(new Export("*", "opens", line));
        }
        for (DirectiveTree directive : module.getDirectives()) {
            int line = compilation.placeAt(unit, compilation.start(unit, directive)).line();
            if (directive instanceof ExportsTree exported) {
                exports.add(new Export(exported.getPackageName().toString(), "package", line));
            } else if (directive instanceof OpensTree opened) {
                exports.add(new Export(opened.getPackageName().toString(), "opens", line));
            }
        }
        return new Module(compilation.fileOf(unit), exports);
    }

    private static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }
}
