package history;

import java.util.List;

public interface History {
    void visit(String page);

    /** The pages that are still kept, newest first. */
    List<String> recent();
}
