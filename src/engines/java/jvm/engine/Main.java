package engine;

import engine.run.Leftovers;
import engine.wire.Channel;
import engine.wire.Request;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The resident JVM. Its one argument is the jar that holds the {@code encap} package.
 *
 * <p>The main thread does nothing but read, so it sees Node go even while learner code spins.
 */
final class Main {
    private record Order(Request request, AtomicBoolean cancelled) {}

    private static final long COMPILER_STACK_BYTES = 16 << 20;

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.US);
        var channel = new Channel();
        var orders = new LinkedBlockingQueue<Order>();
        new Thread(null, () -> serve(channel, orders, Path.of(arguments[0])), "engine", COMPILER_STACK_BYTES).start();
        try {
            var cancelled = new AtomicBoolean();
            for (Optional<Request> next = channel.receive(); next.isPresent(); next = channel.receive()) {
                if (next.get().text("kind").equals("cancel")) {
                    cancelled.set(true);
                } else {
                    cancelled = new AtomicBoolean();
                    orders.add(new Order(next.get(), cancelled));
                }
            }
        } finally {
            end(0);
        }
    }

    private static void serve(Channel channel, BlockingQueue<Order> orders, Path testApi) {
        try {
            var jobs = new Jobs(channel, testApi);
            channel.send("ready", true);
            while (true) {
                Order order = orders.take();
                jobs.serve(order.request, order.cancelled::get);
            }
        } catch (Throwable failure) {
            failure.printStackTrace();
        } finally {
            end(1);
        }
    }

    /** It halts, because a learner's shutdown hook could keep an orderly exit waiting for ever. */
    private static void end(int status) {
        try {
            Leftovers.endProcesses();
            Leftovers.removeScratchFolder();
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }
}
