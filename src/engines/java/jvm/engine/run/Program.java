package engine.run;

import engine.javac.ClassFile;
import engine.javac.Classes;
import engine.wire.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A compiled program: classes, and the one to start from. */
public final class Program {
    private final Classes classes;
    private final ClassFile entry;
    private final Method main;
    private final Channel channel;

    private Program(Classes classes, ClassFile entry, Method main, Channel channel) {
        this.classes = classes;
        this.entry = entry;
        this.main = main;
        this.channel = channel;
    }

    /** Looks in these files for the form of {@code main} that every JDK accepts. A class called Main comes first. */
    public static Optional<Program> find(Classes classes, Collection<String> files, Channel channel) {
        var loader = new RunLoader(classes, ClassLoader.getPlatformClassLoader(), List.of());
        return classes.all().stream()
                .filter(file -> !file.describesModule() && files.contains(file.source()))
                .sorted(Comparator.comparing(file -> !file.name().matches("(.*\\.)?Main")))
                .flatMap(file -> mainOf(file, loader).map(main -> new Program(classes, file, main, channel)).stream())
                .findFirst();
    }

    /** Runs it in this JVM. */
    public void runIn(Sandbox sandbox, long timeLimitMs, long outputLimit) throws InterruptedException {
        ClassLoader loader = main.getDeclaringClass().getClassLoader();
        var setting = new Sandbox.Setting(loader, classes, classes, InputStream.nullInputStream(), false, timeLimitMs,
                outputLimit);
        sandbox.run(setting, () -> {
            sandbox.startClock();
            var threads = new Threads();
            Throwable thrown = callMain();
            if (thrown != null && sandbox.stopsFor(thrown)) return;
            awaitEnd(threads);
            if (thrown == null) channel.send("finished", true);
            else reportThrown(channel, thrown.getClass().getName(), thrown.getMessage());
        });
    }

    /** Runs it with the {@code java} command. */
    public void runApart(long timeLimitMs, long outputLimit) throws IOException, InterruptedException {
        new JavaCommand(classes, channel).run(entry, timeLimitMs, outputLimit);
    }

    static void reportThrown(Channel channel, String exception, String message) {
        channel.send("threw", Map.of("exception", exception, "message", Objects.requireNonNullElse(message, "")));
    }

    private Throwable callMain() throws IllegalAccessException {
        try {
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
            return null;
        } catch (InvocationTargetException wrapper) {
            return wrapper.getCause();
        } catch (Error fromStaticInitialiser) {
            return fromStaticInitialiser;
        }
    }

    /** A program is over when its last ordinary thread is. */
    private static void awaitEnd(Threads threads) throws InterruptedException {
        Thread.interrupted();
        while (true) {
            Optional<Thread> running = threads.started().stream().filter(thread -> !thread.isDaemon()).findAny();
            if (running.isEmpty()) return;
            running.get().join();
        }
    }

    private static Optional<Method> mainOf(ClassFile file, ClassLoader loader) {
        try {
            Method main = Class.forName(file.name(), false, loader).getDeclaredMethod("main", String[].class);
            boolean launchable = Modifier.isPublic(main.getModifiers()) && Modifier.isStatic(main.getModifiers());
            return launchable && main.getReturnType() == void.class ? Optional.of(main) : Optional.empty();
        } catch (ReflectiveOperationException | LinkageError | SecurityException none) {
            return Optional.empty();
        }
    }
}
