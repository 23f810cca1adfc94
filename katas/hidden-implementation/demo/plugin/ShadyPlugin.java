package plugin;

import browser.Browser;
import history.BoundedHistory;
import history.History;

public class ShadyPlugin {
    public static void main(String[] args) {
        Browser browser = new Browser();
        browser.open("news");
        browser.open("bank");
        browser.open("maps");
        History seen = browser.history();
        System.out.println("A plugin is given a History:    " + seen.recent());
        String[] slots = ((BoundedHistory) seen).slots();
        slots[1] = "fake-bank";
        System.out.println("One cast, and it forges a page: " + seen.recent());
        slots[0] = null;
        System.out.println("One null, and all are lost:     " + seen.recent());
    }
}
