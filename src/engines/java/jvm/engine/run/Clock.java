package engine.run;

import java.time.Duration;

/**
 * Times a run fairly on a busy machine. Time is up when the limit has passed and the code has had at least half of it
 * to itself, working or waiting by its own choice. So quick code does not fail for being kept off the processor.
 * Time spent loading classes, which in a new JVM is most of it, does not count.
 */
final class Clock {
    enum Activity { WORKING, WAITING, LOADING }

    /** However starved the code is, it is given up on after this many times the limit. */
    private static final int PATIENCE = 20;

    private final long started = now();
    private long lastTick = started;
    private long lastWork = -1;
    private long used;
    private long loading;

    /** Books the time since the last tick. */
    void tick(Activity activity) {
        long now = now();
        long work = ProcessHandle.current().info().totalCpuDuration().map(Duration::toMillis).orElse(now);
        long passed = now - lastTick;
        if (activity == Activity.LOADING) loading += passed;
        else if (activity == Activity.WAITING) used += passed;
        else if (lastWork >= 0) used += Math.min(passed, work - lastWork);
        lastTick = now;
        lastWork = work;
    }

    boolean hasRunOut(long limitMs) {
        long passed = now() - started;
        return passed - loading >= limitMs && used * 2 >= limitMs || passed >= limitMs * PATIENCE;
    }

    static String inWords(long milliseconds) {
        if (milliseconds == 1000) return "1 second";
        return String.valueOf(milliseconds / 1000.0).replaceFirst("\\.0$", "") + " seconds";
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
