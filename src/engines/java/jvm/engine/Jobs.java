package engine;

import engine.diagnosis.Diagnoser;
import engine.javac.Classes;
import engine.javac.Compilation;
import engine.javac.Javac;
import engine.javac.Library;
import engine.javac.Surroundings;
import engine.model.ClassModel;
import engine.model.Declaration;
import engine.model.Places;
import engine.model.Widenings;
import engine.probes.Probes;
import engine.run.Program;
import engine.run.Runaway;
import engine.run.Sandbox;
import engine.tests.TestSuite;
import engine.wire.Channel;
import engine.wire.Request;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ResolutionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Serves one request at a time. Each sends its facts as they are found, so they outlive code that ends the JVM. */
final class Jobs {
    private final Channel channel;
    private final Path testApi;
    private final Javac javac = new Javac();
    private Library library;
    private String libraryVersion;

    Jobs(Channel channel, Path testApi) {
        this.channel = channel;
        this.testApi = testApi;
    }

    void serve(Request request, BooleanSupplier cancelled) throws IOException, InterruptedException {
        Map<String, String> sources = request.files("sources");
        var sandbox = new Sandbox(channel, cancelled);
        try {
            switch (request.text("kind")) {
                case "compile" -> build(sources, Surroundings.ALONE);
                case "widenings" -> channel.send("widenings", Widenings.of(javac, sources));
                case "examine" -> examine(request, sandbox, cancelled);
                case "execute" -> execute(request, sandbox);
                case "demo" -> demonstrate(request);
                default -> throw new IllegalArgumentException(request.text("kind"));
            }
        } catch (FindException | ResolutionException | LayerInstantiationException unloadable) {
            channel.send("running", true);
            channel.send("stopped", new Runaway("The modules cannot be loaded: " + unloadable.getMessage(), null));
        }
        channel.send("done", Map.of("spoiled", sandbox.hasSpoiledTheJvm()));
    }

    private void examine(Request request, Sandbox sandbox, BooleanSupplier cancelled)
            throws IOException, InterruptedException {
        Compilation compilation = javac.analyze(request.files("sources"), Surroundings.ALONE);
        List<Declaration> declarations = Declaration.allIn(compilation);
        var places = new Places(declarations);
        ClassModel model = compilation.errors().isEmpty() ? ClassModel.of(compilation, declarations, places) : null;
        Surroundings learner = generate(compilation).orElse(null);
        if (learner == null || cancelled.getAsBoolean()) return;

        var probes = new Probes(javac, places);
        for (Request probe : request.parts("probes")) {
            probes.add(probe.text("file"), probe.text("text"), probe.numbers("deniedLines"));
        }
        channel.send("compiled", Map.of("model", model, "probes", probes.tryAgainst(learner)));

        if (request.files("tests").isEmpty() || cancelled.getAsBoolean()) return;
        var suite = new TestSuite(channel, libraryFor(request), learner, places);
        suite.compile(javac, request.files("tests"));
        if (!cancelled.getAsBoolean()) suite.run(sandbox, request);
    }

    private void execute(Request request, Sandbox sandbox) throws InterruptedException {
        Map<String, String> sources = request.files("sources");
        Optional<Program> program = build(sources, Surroundings.ALONE)
                .flatMap(built -> Program.find(built.classes(), sources.keySet(), channel));
        if (program.isEmpty()) return;
        program.get().runIn(sandbox, request.number("timeLimitMs"), request.number("outputLimit"));
    }

    /** A demo stands outside the learner's module just as a probe does, or it would get at everything. */
    private void demonstrate(Request request) throws IOException, InterruptedException {
        Map<String, String> demo = request.files("demo");
        var sources = new LinkedHashMap<>(request.files("sources"));
        boolean apart = sources.containsKey("module-info.java") && !demo.containsKey("module-info.java");
        if (apart) sources.keySet().removeAll(demo.keySet());
        else sources.putAll(demo);
        Surroundings built = build(sources, Surroundings.ALONE).orElse(null);
        if (built == null) return;
        for (var group : built.byModule(apart ? demo : Map.of()).entrySet()) {
            Optional<Surroundings> added = build(group.getValue(), built.inside(group.getKey()));
            if (added.isEmpty()) return;
            built = built.with(added.get().classes());
        }
        Classes classes = built.classes();
        Optional<Program> program = Program.find(classes, demo.keySet(), channel)
                .or(() -> Program.find(classes, sources.keySet(), channel));
        if (program.isPresent()) program.get().runApart(request.number("timeLimitMs"), request.number("outputLimit"));
    }

    private Optional<Surroundings> build(Map<String, String> sources, Surroundings surroundings) {
        return generate(javac.analyze(sources, surroundings));
    }

    private Optional<Surroundings> generate(Compilation compilation) {
        Optional<Surroundings> built = compilation.generate();
        if (built.isEmpty()) {
            channel.send("broken", new Diagnoser(compilation, new Places(Declaration.allIn(compilation))).all());
        }
        return built;
    }

    /** Loading JUnit takes most of a second, so the last library is kept for as long as its jars stay the same. */
    private Library libraryFor(Request request) throws IOException {
        if (!request.text("jarsVersion").equals(libraryVersion)) {
            if (library != null) library.close();
            var jars = new ArrayList<>(List.of(testApi));
            for (String jar : request.texts("jars")) jars.add(Path.of(jar));
            library = javac.library(jars);
            libraryVersion = request.text("jarsVersion");
        }
        return library;
    }
}
