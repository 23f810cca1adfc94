package engine.run;

import java.io.File;
import java.nio.file.Files;

/** Clears away what learner code can leave outside the JVM. */
public final class Leftovers {
    /** Node makes a new folder to start the JVM in. It is named outright, so that no other is ever emptied. */
    private static final File SCRATCH = new File(System.getProperty("engine.scratch"));

    private Leftovers() {}

    public static void endProcesses() {
        for (ProcessHandle process : ProcessHandle.current().descendants().toList()) {
            // On Windows the JVM's own console is a child of it.
            if (!process.info().command().orElse("").endsWith("conhost.exe")) process.destroyForcibly();
        }
    }

    public static void removeScratchFolder() {
        emptyScratchFolder();
        SCRATCH.delete();
    }

    static File scratchFolder() {
        return SCRATCH;
    }

    /** False if something is still there, or the folder itself is not. */
    static boolean emptyScratchFolder() {
        return empty(SCRATCH);
    }

    private static boolean empty(File folder) {
        File[] entries = folder.listFiles();
        if (entries == null) return false;
        boolean emptied = true;
        for (File entry : entries) {
            // Deleting comes first because it removes a link, where listing would follow it.
            emptied &= entry.delete() || !Files.isSymbolicLink(entry.toPath()) && empty(entry) && entry.delete();
        }
        return emptied;
    }
}
