package plugin;

import history.History;
import java.util.List;

class Plugin {
    List<String> run() {
        History seen = History.keeping(3);
        seen.visit("news");
        seen.clear();

        new history.BoundedHistory(3); // deny: other packages can make the class directly
        Object inside = (history.BoundedHistory) seen; // deny: a cast gets past the interface
        seen.slots(); // deny: the interface hands out the array
        return seen.recent();
    }
}
