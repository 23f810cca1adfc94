package engine.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import engine.wire.Channel;
import java.io.OutputStream;

/** Passes what the code prints to Node at once, so that none is lost if the JVM halts. It sends a character a byte. */
final class Printed extends OutputStream {
    private static final int BYTES_PER_CHARACTER = 3;

    private final Channel channel;
    private long room;
    private volatile boolean overflowed;

    Printed(Channel channel, long characters) {
        this.channel = channel;
        room = characters * BYTES_PER_CHARACTER;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        int kept = (int) Math.min(length, room);
        room -= kept;
        if (kept < length) overflowed = true;
        if (kept > 0) channel.send("output", new String(bytes, offset, kept, ISO_8859_1));
    }

    /** Whatever still holds this stream after its run cannot write into the next. */
    synchronized void shut() {
        room = 0;
    }

    boolean hasOverflowed() {
        return overflowed;
    }
}
