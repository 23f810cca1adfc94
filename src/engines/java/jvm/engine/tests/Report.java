package engine.tests;

import engine.javac.Classes;
import engine.javac.Place;
import engine.run.Keyboard;
import engine.run.Runaway;
import engine.run.Sandbox;
import engine.run.Stacks;
import engine.run.Threads;
import engine.tests.Repairs.Need;
import engine.wire.Channel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells Node how each test stands. A test is "skipped" until it ends, which is right if it never does. */
final class Report {
    /** {@code order} is the test's rank in the source. */
    private record Entry(String id, String name, int order, String status, String message, Place place) {}

    private static final int LONGEST_MESSAGE = 2000;
    private static final String NOT_SET_UP = "Could not initialize class";
    private static final long THREAD_GRACE_MS = 1000;
    private static final List<String> WAYS_TO_START_THREADS =
            List.of("java/lang/Thread", "java/util/Timer", "java/util/concurrent/");

    private final Channel channel;
    private final Classes learner;
    private final Repairs repairs;
    private final Sandbox sandbox;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<Thread, String> threadStarters = new LinkedHashMap<>();
    private final Map<String, Need> failedClasses = new LinkedHashMap<>();
    private Threads threads;
    private boolean stopped;

    Report(Channel channel, Classes learner, Repairs repairs, Sandbox sandbox) {
        this.channel = channel;
        this.learner = learner;
        this.repairs = repairs;
        this.sandbox = sandbox;
    }

    void expect(String id, String name, int order) {
        send(new Entry(id, name, order, "skipped", null, null));
    }

    /** For an entry that turned out to be a group of tests. */
    void withdraw(String id) {
        if (entries.remove(id) != null) channel.send("withdrawn", id);
    }

    boolean has(String id) {
        return entries.containsKey(id);
    }

    /** Whether nothing more should run. */
    boolean isStopped() {
        return stopped;
    }

    void start(String id) {
        sandbox.startClock();
        if (threads == null) threads = new Threads();
        if (has(id)) update(id, "running", null, null);
    }

    void pass(String id) {
        end(id, "pass", null, null);
    }

    void disable(String id, String reason) {
        update(id, "disabled", reason, null);
    }

    void abort(String id, String reason) {
        end(id, "skipped", reason, null);
    }

    void fail(String id, Need need) {
        end(id, "fail", need.message(), need.place());
    }

    void fail(String id, Throwable thrown) {
        stopped = sandbox.stopsFor(thrown);
        if (stopped) return;
        Need need = failedEarlier(thrown).orElseGet(() -> explain(thrown));
        Stacks.classesInitialising(thrown).forEach(name -> failedClasses.putIfAbsent(name, need));
        fail(id, need);
    }

    /** Threads are judged last, because one may rightly live from one test to the next. */
    void blameStrayThreads() throws InterruptedException {
        if (stopped || threadStarters.isEmpty() || !learner.mentionAny(WAYS_TO_START_THREADS)) return;
        long deadline = System.currentTimeMillis() + THREAD_GRACE_MS;
        for (var started : threadStarters.entrySet()) {
            Thread thread = started.getKey();
            thread.join(Math.max(1, deadline - System.currentTimeMillis()));
            if (!thread.isAlive() || !has(started.getValue())) continue;
            Place place = Stacks.lineIn(learner, thread.getStackTrace()).orElse(null);
            update(started.getValue(), "fail", Runaway.THREAD, place);
        }
    }

    /** A test that catches everything could hide a part that was cut out, and that must not make a pass. */
    void ensureCutsShow() {
        if (entries.values().stream().anyMatch(entry -> entry.status.equals("fail"))) return;
        repairs.first().ifPresent(need -> {
            expect("", "The tests compile against your code", Integer.MAX_VALUE);
            fail("", need);
        });
    }

    /** The JVM tries a class's static initialiser once, and afterwards says only that it failed. */
    private Optional<Need> failedEarlier(Throwable thrown) {
        return Stacks.chainOf(thrown).stream()
                .filter(link -> link instanceof NoClassDefFoundError && isFromStaticInitialiser(link))
                .flatMap(link -> Stream.concat(
                        Stream.ofNullable(failedClasses.get(link.getMessage().replaceFirst(".* ", ""))),
                        // A subclass fails with its parent, and is in no stack trace.
                        failedClasses.values().stream()))
                .findFirst();
    }

    private Need explain(Throwable thrown) {
        List<Throwable> chain = Stacks.chainOf(thrown);
        Place place = chain.stream().flatMap(link -> Stacks.lineIn(learner, link.getStackTrace()).stream())
                .findFirst().orElse(null);
        for (Throwable link : chain) {
            Optional<Need> need = repairs.behind(link);
            if (need.isPresent()) return need.get();
            if (link instanceof StackOverflowError) return new Need(Runaway.RECURSION, place);
            if (link instanceof Keyboard.NobodyThere) return new Need(Runaway.INPUT, place);
        }
        // A test that expected another exception wraps the failure, and its own words would hide the cause.
        Throwable cause = chain.stream().filter(Report::isFromStaticInitialiser).findFirst().orElse(thrown);
        return new Need(wordsFor(cause), place);
    }

    private static boolean isFromStaticInitialiser(Throwable link) {
        return link instanceof ExceptionInInitializerError
                || link instanceof NoClassDefFoundError && String.valueOf(link.getMessage()).startsWith(NOT_SET_UP);
    }

    private static String wordsFor(Throwable thrown) {
        String said = thrown.getMessage() == null ? "" : thrown.getMessage().strip();
        if (thrown instanceof AssertionError) return said.isEmpty() ? "An assertion failed." : said;
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return "A static field or block could not be set up. " + wordsFor(thrown.getCause());
        }
        if (isFromStaticInitialiser(thrown)) return "A static field or block could not be set up.";
        String type = thrown.getClass().getName().replaceFirst(".*[.$](?=\\D)", "");
        return "The code threw " + type + (said.isEmpty() ? "." : ": " + said);
    }

    private void end(String id, String status, String message, Place place) {
        // A test that interrupts its own thread must not trouble the next.
        Thread.interrupted();
        if (threads != null) threads.startedByTheCode().forEach(thread -> threadStarters.putIfAbsent(thread, id));
        update(id, status, message, place);
    }

    private void update(String id, String status, String message, Place place) {
        Entry entry = entries.get(id);
        boolean tooLong = message != null && message.length() > LONGEST_MESSAGE;
        String shown = tooLong ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        send(new Entry(id, entry.name, entry.order, status, shown, place));
    }

    private void send(Entry entry) {
        entries.put(entry.id, entry);
        channel.send("test", entry);
    }
}
