package engine.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import engine.javac.Compilation;
import engine.javac.Javac;
import engine.javac.Place;
import engine.javac.Surroundings;
import engine.javac.TextEdits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Makes each declaration one step more visible in turn. */
public final class Widenings {
    public record Widening(String file, int line, String description, Map<String, String> sources) {}

    private final Map<String, String> sources;
    private final Compilation compilation;

    private Widenings(Map<String, String> sources, Compilation compilation) {
        this.sources = sources;
        this.compilation = compilation;
    }

    /** Only those that compile: a method cannot be wider than its overrides, for one. */
    public static List<Widening> of(Javac javac, Map<String, String> sources) {
        var editor = new Widenings(sources, javac.analyze(sources, Surroundings.ALONE));
        var widenings = new ArrayList<Widening>();
        // The fields of "int a, b;" share their modifiers, and so give the same edit.
        var seen = new HashSet<Map<String, String>>();
        for (Declaration declaration : Declaration.allIn(editor.compilation)) {
            if (!declaration.isWritten() || !canWiden(declaration.element())) continue;
            Widening widening = editor.widen(declaration);
            if (seen.add(widening.sources) && javac.analyze(widening.sources, Surroundings.ALONE).errors().isEmpty()) {
                widenings.add(widening);
            }
        }
        return widenings;
    }

    private static boolean canWiden(Element element) {
        Element owner = element.getEnclosingElement();
        if (Access.of(element) == Access.PUBLIC) return false;
        if (owner.getKind() == ElementKind.ENUM && element.getKind() == ElementKind.CONSTRUCTOR) return false;
        if (owner.getKind() == ElementKind.RECORD && element.getKind().isField() && !isStatic(element)) return false;
        for (Element outer = owner; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
            if (Access.of(outer) == Access.PRIVATE) return false;
        }
        return true;
    }

    private Widening widen(Declaration declaration) {
        Element element = declaration.element();
        Element owner = element.getEnclosingElement();
        boolean isTopLevel = !(owner instanceof TypeElement);
        Access from = Access.of(element);
        Access to = isTopLevel || owner.getKind().isInterface() ? Access.PUBLIC : Access.values()[from.ordinal() + 1];
        Place place = declaration.place();
        var changed = new LinkedHashMap<>(sources);
        String ownFile = place.file().replaceFirst("[^/]*$", "") + element.getSimpleName() + ".java";
        if (isTopLevel && !sources.containsKey(ownFile)) {
            String text = sources.get(place.file());
            changed.put(place.file(), new TextEdits(text).replace(declaration.start(), declaration.end(), "").result());
            changed.put(ownFile, headerOf(declaration.path()) + "\n\npublic "
                    + text.substring(declaration.start(), declaration.end()) + "\n");
        } else {
            changed.put(place.file(), withKeyword(declaration, keywordFor(element, to)));
        }
        String description = Names.full(element) + " from " + from.inWords() + " to " + to.inWords();
        return new Widening(place.file(), place.line(), description, changed);
    }

    private static String keywordFor(Element element, Access access) {
        if (element.getEnclosingElement().getKind().isInterface() && !isStatic(element)) return "default ";
        return access == Access.PACKAGE ? "" : access + " ";
    }

    private String withKeyword(Declaration declaration, String keyword) {
        String text = compilation.textOf(declaration.path());
        int modifiersEnd = compilation.end(declaration.path(), declaration.modifiers());
        String old = Access.of(declaration.element()).toString();
        int at = Words.find(text, old, declaration.start(), modifiersEnd);
        if (at < 0) return new TextEdits(text).replace(declaration.start(), declaration.start(), keyword).result();
        int end = at + old.length();
        return new TextEdits(text).replace(at, text.charAt(end) == ' ' ? end + 1 : end, keyword).result();
    }

    /** The package line and the imports. */
    private String headerOf(TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        var imports = unit.getImports();
        Tree last = imports.isEmpty() ? unit.getPackage() : imports.get(imports.size() - 1);
        return last == null ? "" : compilation.textOf(path).substring(0, compilation.end(path, last));
    }

    private static boolean isStatic(Element element) {
        return element.getModifiers().contains(Modifier.STATIC);
    }
}
