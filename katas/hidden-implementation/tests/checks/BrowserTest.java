package checks;

import static encap.Assert.assertEquals;

import browser.Browser;
import encap.Test;
import java.util.List;

class BrowserTest {
    @Test("the browser keeps its last three pages, until it forgets them")
    void browses() {
        Browser window = new Browser();
        List.of("a", "b", "c", "d").forEach(window::open);
        var pages = window.history();
        assertEquals(List.of("d", "c", "b"), pages.recent(),
                "the browser's history after opening a, b, c, d");
        window.forget();
        assertEquals(List.of(), window.history().recent(),
                "the browser's history after forget()");
    }

    @Test("two browsers share nothing (a static field is shared by all)")
    void separate() {
        Browser first = new Browser();
        Browser second = new Browser();
        first.open("bank");
        assertEquals(List.of(), second.history().recent(),
                "the history of a browser that has opened nothing");
    }
}
