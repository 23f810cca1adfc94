package browser;

import history.History;

public class Browser {
    private static final History history = History.keeping(3);

    public void open(String page) {
        history.visit(page);
    }

    public History history() {
        return history;
    }

    public void forget() {
        history.clear();
    }
}
