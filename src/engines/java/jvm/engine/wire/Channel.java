package engine.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The line to Node: a JSON message a line, over the process's standard input and output.
 *
 * <p>Learner code shares the process, so the channel takes both pipes out of {@link FileDescriptor}'s public constants.
 * A child process could still inherit them, so each event also starts with a secret that Node sends first.
 */
public final class Channel {
    private final BufferedReader in;
    private final OutputStream out;
    private final String secret;

    public Channel() throws IOException, ReflectiveOperationException {
        in = new BufferedReader(new InputStreamReader(
                new FileInputStream(takeOver(FileDescriptor.in, new FileDescriptor())), UTF_8));
        out = new FileOutputStream(takeOver(FileDescriptor.out, FileDescriptor.err));
        secret = in.readLine();
    }

    /** Empty once Node has gone. */
    public Optional<Request> receive() throws IOException {
        return Optional.ofNullable(in.readLine()).map(line -> new Request(new JsonReader(line).object()));
    }

    public synchronized void send(String event, Object data) {
        String line = "\n" + secret + JsonWriter.write(Map.of("event", event, "data", data)) + "\n";
        try {
            out.write(line.getBytes(US_ASCII));
        } catch (IOException nodeHasGone) {
            // The thread in receive() sees the same, and ends the process.
        }
    }

    /** Returns the only way left to what {@code standard} stood for, which now stands for {@code replacement}. */
    private static FileDescriptor takeOver(FileDescriptor standard, FileDescriptor replacement)
            throws ReflectiveOperationException {
        var taken = new FileDescriptor();
        for (String name : List.of("fd", "handle")) {
            Field field = FileDescriptor.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(taken, field.get(standard));
            field.set(standard, field.get(replacement));
        }
        return taken;
    }
}
