package history;

import java.util.List;

public interface History {
    static History keeping(int size) {
        return new BoundedHistory(size);
    }

    void visit(String page);

    /** The pages that are still kept, newest first. */
    List<String> recent();

    void clear();

    String[] slots();
}
