package engine.tests;

import engine.javac.Classes;
import engine.javac.Compilation;
import engine.javac.Javac;
import engine.javac.Library;
import engine.javac.Surroundings;
import engine.model.Places;
import engine.run.Keyboard;
import engine.run.RunLoader;
import engine.run.Sandbox;
import engine.tests.DeclaredTest.Framework;
import engine.tests.Repairs.Need;
import engine.wire.Channel;
import engine.wire.Request;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A kata's tests, compiled against one learner's classes. */
public final class TestSuite {
    private static final int MOST_ROUNDS = 25;
    private static final Need UNLOADABLE = new Need("The test could not be loaded.", null);
    /** A class in a test's own package wins over a star import, and students do call a class Test. */
    private static final Pattern STAR_IMPORT = Pattern.compile("import\\s+(encap|org\\.(junit|assertj)[\\w.]*)\\.\\*");
    private static final String FRAMEWORK_NAMES = "(.*\\.)?(Test|Assert|Assertions)";

    private final Channel channel;
    private final Library library;
    private final Surroundings learner;
    private final Repairs repairs;
    private final List<DeclaredTest> declared = new ArrayList<>();
    private Classes tests = Classes.NONE;

    public TestSuite(Channel channel, Library library, Surroundings learner, Places places) {
        this.channel = channel;
        this.library = library;
        this.learner = learner;
        repairs = new Repairs(places);
    }

    public void compile(Javac javac, Map<String, String> files) {
        boolean canBeShadowed = files.values().stream().anyMatch(text -> STAR_IMPORT.matcher(text).find());
        Surroundings visible = learner.without(file -> canBeShadowed && file.name().matches(FRAMEWORK_NAMES));
        learner.byModule(files).forEach((module, group) ->
                tests = tests.plus(salvage(javac, group, visible.with(library).with(tests).inside(module))));
    }

    public void run(Sandbox sandbox, Request request) throws IOException, InterruptedException {
        var folders = new ArrayList<URL>();
        for (String folder : request.texts("resourceFolders")) folders.add(Path.of(folder).toUri().toURL());
        Classes all = learner.classes().plus(tests);
        var report = new Report(channel, learner.classes(), repairs, sandbox);
        try (var loader = new RunLoader(all, library.loader(), folders)) {
            loader.setDefaultAssertionStatus(true);
            var setting = new Sandbox.Setting(loader, learner.classes(), all, new Keyboard(), true,
                    request.number("timeLimitMs"), request.number("outputLimit"));
            sandbox.run(setting, () -> {
                runDeclared(loader, report);
                if (request.flag("usesJUnit") && !report.isStopped()) {
                    new JUnitRun(loader, report, declared).run(tests, request.flag("runDisabledTests"));
                }
                report.blameStrayThreads();
                report.ensureCutsShow();
            });
        }
    }

    private Classes salvage(Javac javac, Map<String, String> files, Surroundings surroundings) {
        Map<String, String> sources = files;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Compilation compilation = javac.analyze(sources, surroundings);
            if (round == 0) declared.addAll(DeclaredTest.allIn(compilation));
            Optional<Surroundings> built = compilation.generate();
            if (built.isPresent()) return built.get().classes();
            Map<String, String> repaired = repairs.cut(sources, compilation);
            if (repaired.equals(sources)) break;
            sources = repaired;
        }
        return Classes.NONE;
    }

    /** Runs the encap tests, and fails the tests of either framework that had to be cut out. */
    private void runDeclared(ClassLoader loader, Report report) {
        var chosen = new ArrayList<DeclaredTest>();
        for (DeclaredTest test : declared) {
            boolean isJUnits = test.framework() == Framework.JUNIT
                    && (repairs.first().isEmpty() || methodOf(test, loader).isPresent());
            if (isJUnits || report.has(test.id())) continue;
            report.expect(test.id(), test.title(), declared.indexOf(test));
            chosen.add(test);
        }
        for (DeclaredTest test : chosen) {
            if (report.isStopped()) return;
            Optional<Method> method = methodOf(test, loader);
            if (method.isPresent()) runOne(test, method.get(), loader, report);
            else report.fail(test.id(), repairs.thatRemoved(test).orElse(UNLOADABLE));
        }
    }

    private static void runOne(DeclaredTest test, Method method, ClassLoader loader, Report report) {
        report.start(test.id());
        try {
            Constructor<?> constructor = loader.loadClass(test.className()).getDeclaredConstructor();
            constructor.setAccessible(true);
            method.setAccessible(true);
            method.invoke(constructor.newInstance());
            report.pass(test.id());
        } catch (InvocationTargetException wrapper) {
            report.fail(test.id(), wrapper.getCause());
        } catch (ReflectiveOperationException | IllegalArgumentException misdeclared) {
            report.fail(test.id(), new Need("The pack is at fault: a test method and the constructor of its class "
                    + "must take no arguments.", null));
        } catch (Error fromStaticInitialiser) {
            report.fail(test.id(), fromStaticInitialiser);
        }
    }

    /** It looks among the tests' own classes, so a learner's class never stands in for one that was cut out. */
    private Optional<Method> methodOf(DeclaredTest test, ClassLoader loader) {
        if (tests.find(test.className()).isEmpty() || tests.find(test.declaredIn()).isEmpty()) return Optional.empty();
        try {
            return Arrays.stream(loader.loadClass(test.declaredIn()).getDeclaredMethods())
                    .filter(method -> method.getName().equals(test.method()))
                    .min(Comparator.comparingInt(Method::getParameterCount));
        } catch (ClassNotFoundException | LinkageError unusable) {
            return Optional.empty();
        }
    }
}
