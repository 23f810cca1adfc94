package history;

import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

final class BoundedHistory implements History {
    private final LinkedList<String> pages = new LinkedList<>();
    private final int limit;

    BoundedHistory(int limit) {
        if (limit < 1 || limit > 100) {
            throw new IllegalArgumentException("Keep 1 to 100 pages.");
        }
        this.limit = limit;
    }

    @Override
    public void visit(String page) {
        if (page == null || page.isBlank()) {
            throw new IllegalArgumentException("A page needs a name.");
        }
        pages.addFirst(page);
        if (pages.size() > limit) {
            pages.removeLast();
        }
    }

    @Override
    public List<String> recent() {
        return Collections.unmodifiableList(pages);
    }

    @Override
    public void clear() {
        pages.clear();
    }
}
