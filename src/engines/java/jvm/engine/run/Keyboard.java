package engine.run;

import java.io.InputStream;

/** Standard input during tests. A read would wait for ever, so it fails at once. */
public final class Keyboard extends InputStream {
    /** An Error, so that it gets past Scanner and the learner's catch blocks. */
    public static final class NobodyThere extends Error {
        private static final long serialVersionUID = 1;
    }

    @Override
    public int read() {
        throw new NobodyThere();
    }
}
