package engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import engine.javac.ClassFile;
import engine.javac.Classes;
import engine.wire.Channel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs classes as the learner would, with {@code java}. As a child of the engine, the process ends when that does. */
final class JavaCommand {
    private static final List<String> OPTIONS = List.of(
            "-Xmx256m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Duser.language=en", "-Duser.country=US",
            "-Duser.language.format=en", "-Duser.country.format=US", "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8");
    private static final Pattern UNCAUGHT = Pattern.compile(
            "Exception in thread \"main\" ([^\\s:]+)(?:: (.*?))?(?:\\R\tat |\\s*\\z)", Pattern.DOTALL);
    private static final long START_UP_MS = 500;
    private static final int MOST_ERROR_BYTES = 1 << 18;

    private final Classes classes;
    private final Channel channel;

    JavaCommand(Classes classes, Channel channel) {
        this.classes = classes;
        this.channel = channel;
    }

    void run(ClassFile entry, long timeLimitMs, long outputLimit) throws IOException, InterruptedException {
        Path folder = Leftovers.scratchFolder().toPath();
        write(folder);
        channel.send("running", true);
        Process process = new ProcessBuilder(command(entry)).directory(folder.toFile()).start();
        process.getOutputStream().close();
        var printed = new Printed(channel, outputLimit);
        var errors = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() < MOST_ERROR_BYTES) super.write(bytes, offset, length);
            }
        };
        List<Thread> copiers = List.of(copy(process.getInputStream(), printed), copy(process.getErrorStream(), errors));
        boolean ended = process.waitFor(timeLimitMs + START_UP_MS, TimeUnit.MILLISECONDS)
                || isOnlySlow(process, timeLimitMs);
        Leftovers.endProcesses();
        int status = process.waitFor();
        for (Thread copier : copiers) copier.join(timeLimitMs + START_UP_MS);
        if (ended) report(status, errors.toString(UTF_8), printed);
        else channel.send("stopped", new Runaway(Runaway.working(timeLimitMs, printed.hasOverflowed()), null));
        printed.shut();
        Leftovers.emptyScratchFolder();
    }

    /** On a busy machine a program may not have had its time yet. One that has stopped using any is asleep. */
    private static boolean isOnlySlow(Process process, long timeLimitMs) throws InterruptedException {
        for (long before = -1, used = workOf(process); used > before && used < timeLimitMs / 2 + START_UP_MS;
                before = used, used = workOf(process)) {
            if (process.waitFor(START_UP_MS, TimeUnit.MILLISECONDS)) return true;
        }
        return !process.isAlive();
    }

    private static long workOf(Process process) {
        return process.info().totalCpuDuration().map(work -> work.toMillis()).orElse(0L);
    }

    private void report(int status, String errors, Printed printed) {
        Matcher uncaught = UNCAUGHT.matcher(errors);
        boolean threw = status != 0 && uncaught.find();
        byte[] written = (threw ? errors.substring(0, uncaught.start()) : errors).getBytes(UTF_8);
        printed.write(written, 0, written.length);
        if (threw) Program.reportThrown(channel, uncaught.group(1), uncaught.group(2));
        else if (status == 0) channel.send("finished", true);
        else channel.send("stopped", new Runaway("The program ended with exit code " + status + ".", null));
    }

    private void write(Path folder) throws IOException {
        for (ClassFile file : classes.all()) {
            Path root = folder.resolve(file.module().isEmpty() ? "classes" : "modules/" + file.module());
            Path path = root.resolve(file.name().replace('.', '/') + ".class");
            Files.createDirectories(path.getParent());
            Files.write(path, file.bytes());
        }
    }

    private List<String> command(ClassFile entry) {
        var command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(OPTIONS);
        command.addAll(List.of("--class-path", "classes"));
        if (!classes.modules().isEmpty()) {
            command.addAll(List.of("--module-path", "modules", "--add-modules", String.join(",", classes.modules())));
        }
        if (entry.module().isEmpty()) command.add(entry.name());
        else command.addAll(List.of("--module", entry.module() + "/" + entry.name()));
        return command;
    }

    private static Thread copy(InputStream from, OutputStream to) {
        var copier = new Thread(() -> {
            try (from) {
                from.transferTo(to);
            } catch (IOException processEnded) {
                // What it printed up to then has been copied.
            }
        }, "engine copier");
        copier.start();
        return copier;
    }
}
