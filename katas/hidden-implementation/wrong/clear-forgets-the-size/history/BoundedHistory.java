package history;

import java.util.ArrayList;
import java.util.List;

class BoundedHistory implements History {
    // Newest first. Unused slots are null, and come last.
    private String[] slots;

    BoundedHistory(int size) {
        if (size < 1 || size > 100) {
            throw new IllegalArgumentException("Keep 1 to 100 pages.");
        }
        slots = new String[size];
    }

    @Override
    public void visit(String page) {
        if (page == null || page.isBlank()) {
            throw new IllegalArgumentException("A page needs a name.");
        }
        for (int i = slots.length - 1; i > 0; i--) {
            slots[i] = slots[i - 1];
        }
        slots[0] = page;
    }

    @Override
    public List<String> recent() {
        List<String> pages = new ArrayList<>();
        for (int i = 0; i < slots.length && slots[i] != null; i++) {
            pages.add(slots[i]);
        }
        return pages;
    }

    @Override
    public void clear() {
        slots = new String[3];
    }
}
