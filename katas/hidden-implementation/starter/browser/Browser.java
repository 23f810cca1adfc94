package browser;

import history.BoundedHistory;
import history.History;
import java.util.Arrays;

public class Browser {
    private final History history = new BoundedHistory(3);

    public void open(String page) {
        history.visit(page);
    }

    public History history() {
        return history;
    }

    public void forget() {
        Arrays.fill(((BoundedHistory) history).slots(), null);
    }
}
