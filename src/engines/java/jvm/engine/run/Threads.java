package engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinWorkerThread;

/** Tells which threads have been started since it was made. */
public final class Threads {
    private final List<Thread> before = alive();

    public List<Thread> started() {
        List<Thread> started = alive();
        started.removeAll(before);
        return started;
    }

    /** Leaves out those that the JDK and JUnit keep for themselves, as for a parallel stream. */
    public List<Thread> startedByTheCode() {
        return started().stream().filter(thread -> !isHousekeeping(thread)).toList();
    }

    private static boolean isHousekeeping(Thread thread) {
        return thread instanceof ForkJoinWorkerThread
                || thread.getClass().getName().startsWith("jdk.internal.")
                || thread.getName().matches("process reaper.*|junit-.*|.*[dD]elayScheduler");
    }

    private static List<Thread> alive() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) root = root.getParent();
        var threads = new Thread[root.activeCount() * 2 + 8];
        return new ArrayList<>(Arrays.asList(threads).subList(0, root.enumerate(threads)));
    }
}
