package engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import engine.javac.Classes;
import engine.javac.Place;
import engine.run.Clock.Activity;
import engine.wire.Channel;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.function.BooleanSupplier;

/**
 * One run of learner code, on a thread of its own and under a clock. It guards against accidents, and is no security
 * boundary. No thread can be stopped safely, so code that runs away costs the JVM: Node replaces a spoiled one.
 */
public final class Sandbox {
    public interface Body {
        void run() throws Exception;
    }

    /**
     * @param learner the classes whose lines are worth pointing at
     * @param all those, and the tests
     * @param showsErrors whether System.err counts as output
     */
    public record Setting(ClassLoader loader, Classes learner, Classes all, InputStream input, boolean showsErrors,
            long timeLimitMs, long outputLimit) {}

    private static final long TICK_MS = 25;
    /** A cancelled run may go on this long, since letting it end is cheaper than starting another JVM. */
    private static final long CANCELLED_LIMIT_MS = 400;
    private static final long START_UP_LIMIT_MS = 60_000;

    /** Given up when memory runs out, so that there is room to say so. */
    private static volatile byte[] reserve = new byte[1 << 20];

    private final Channel channel;
    private final BooleanSupplier cancelled;
    private final Threads threads = new Threads();
    private Setting setting;
    private Printed printed;
    private volatile Clock clock;
    private volatile boolean timing;
    private volatile boolean spoiled;

    public Sandbox(Channel channel, BooleanSupplier cancelled) {
        this.channel = channel;
        this.cancelled = cancelled;
    }

    /** Returns when the body has ended or been given up on. The time limit runs from {@link #startClock}. */
    public void run(Setting chosen, Body body) throws InterruptedException {
        setting = chosen;
        printed = new Printed(channel, setting.outputLimit);
        clock = new Clock();
        var state = new GlobalState();
        var exitHook = new Thread(this::reportExit, "engine exit");
        var runner = new Thread(() -> guard(body), "main");
        runner.setContextClassLoader(setting.loader);
        System.setIn(setting.input);
        System.setOut(new PrintStream(printed, true, UTF_8));
        System.setErr(new PrintStream(setting.showsErrors ? printed : OutputStream.nullOutputStream(), true, UTF_8));
        Runtime.getRuntime().addShutdownHook(exitHook);
        channel.send("running", true);
        runner.start();
        try {
            watch(runner);
        } catch (OutOfMemoryError exhausted) {
            reserve = null;
            stop(Runaway.MEMORY, runner.getStackTrace());
        }
        printed.shut();
        state.restore();
        removeHook(exitHook);
        if (!threads.started().isEmpty() || setting.all.mentionAny(GlobalState.BEYOND_REPAIR)) spoiled = true;
        if (!Leftovers.emptyScratchFolder()) spoiled = true;
    }

    public void startClock() {
        if (!timing) clock = new Clock();
        timing = true;
    }

    /** To be told of all that the code throws. If nothing more should run, it says why, and returns true. */
    public boolean stopsFor(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) reserve = null;
        for (Throwable link : Stacks.chainOf(thrown)) {
            if (link instanceof OutOfMemoryError) {
                stop(Runaway.MEMORY, link.getStackTrace());
                return true;
            }
            // A class that is cut off while it initialises stays unusable for as long as the JVM runs.
            if (link instanceof VirtualMachineError && cutOffSharedClass(link)) spoiled = true;
        }
        return false;
    }

    public boolean hasSpoiledTheJvm() {
        return spoiled;
    }

    private void guard(Body body) {
        try {
            body.run();
        } catch (Throwable thrown) {
            if (!stopsFor(thrown)) stop("The code could not be run: " + thrown, thrown.getStackTrace());
        }
    }

    private void watch(Thread runner) throws InterruptedException {
        for (runner.join(TICK_MS); runner.isAlive(); runner.join(TICK_MS)) {
            Thread busiest = threads.started().stream().filter(Sandbox::isWorking).findFirst().orElse(null);
            StackTraceElement[] stack = (busiest == null || isWorking(runner) ? runner : busiest).getStackTrace();
            clock.tick(busiest == null ? Activity.WAITING : isLoading(stack) ? Activity.LOADING : Activity.WORKING);
            boolean isStale = cancelled.getAsBoolean() && timing && clock.hasRunOut(CANCELLED_LIMIT_MS);
            if (!isStale && !clock.hasRunOut(timing ? setting.timeLimitMs : START_UP_LIMIT_MS)) continue;
            Runtime memory = Runtime.getRuntime();
            if (memory.totalMemory() - memory.freeMemory() > memory.maxMemory() * 0.7) stop(Runaway.MEMORY, stack);
            else if (busiest == null && !printed.hasOverflowed()) stop(Runaway.waiting(setting.timeLimitMs), stack);
            else stop(Runaway.working(setting.timeLimitMs, printed.hasOverflowed()), stack);
            return;
        }
    }

    /** A thread that waits on a socket or a pipe counts as runnable, so it is told by the call it is in. */
    private static boolean isWorking(Thread thread) {
        if (thread.getState() != Thread.State.RUNNABLE) return false;
        StackTraceElement[] stack = thread.getStackTrace();
        return stack.length == 0 || !stack[0].isNativeMethod()
                || !stack[0].getMethodName().matches("(accept|poll|wait|read|receive|park).*");
    }

    private static boolean isLoading(StackTraceElement[] stack) {
        return Stacks.passesThrough(stack, "java.lang.ClassLoader")
                || Stacks.passesThrough(stack, "java.lang.invoke.MethodHandleNatives");
    }

    private boolean cutOffSharedClass(Throwable thrown) {
        return Stacks.classesInitialising(thrown).stream().anyMatch(name -> setting.all.find(name).isEmpty());
    }

    private void stop(String message, StackTraceElement[] stack) {
        spoiled = true;
        channel.send("stopped", new Runaway(message, Stacks.lineIn(setting.learner, stack).orElse(null)));
    }

    private void reportExit() {
        Place place = Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stacks.passesThrough(stack, "java.lang.Shutdown"))
                .flatMap(stack -> Stacks.lineIn(setting.learner, stack).stream())
                .findFirst()
                .orElse(null);
        channel.send("exiting", Collections.singletonMap("place", place));
        Leftovers.endProcesses();
    }

    private static void removeHook(Thread hook) throws InterruptedException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook may not have started yet, and the exit must be reported before the job is.
            while (hook.getState() != Thread.State.TERMINATED) Thread.sleep(1);
        }
    }
}
