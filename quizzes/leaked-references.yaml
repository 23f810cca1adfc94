title: Leaked references
questions:
  - id: two-names-one-array
    topics: [leaks]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        public class Main {
            public static void main(String[] args) {
                int[] mine = {1, 2};
                int[] yours = mine;
                yours[0] = 7;
                System.out.println(mine[0] + " " + yours[0]);
            }
        }
    options:
      - text: It prints `1 7`
        misconception: assignment-copies
        why: "`yours = mine` copies the reference. A second array would take `mine.clone()`."
        claim: { prints: "1 7" }
      - text: It prints `1 1`
        why: "`yours[0] = 7` does change the array."
        claim: { prints: "1 1" }
      - text: It prints `7 7`
        correct: true
        why: There is one array with two names, so a change through either shows through both.
        claim: { prints: "7 7" }

  - id: getter-leaks-its-list
    topics: [leaks, accessors]
    language: java
    prompt: The field is private and final. What happens when you run this?
    files:
      Main.java: |
        import java.util.*;
        class Party {
            private final List<String> guests = new ArrayList<>();
            public List<String> getGuests() { return guests; }
        }
        public class Main {
            public static void main(String[] args) {
                Party party = new Party();
                party.getGuests().add("gatecrasher");
                System.out.println(party.getGuests().size());
            }
        }
    options:
      - text: It throws `UnsupportedOperationException`
        misconception: final-freezes-object
        why: "`final` fixes which list the field refers to. That list is an ordinary `ArrayList`."
        claim: { throws: UnsupportedOperationException }
      - text: It prints `0`
        misconception: assignment-copies
        why: "`return guests` returns a reference to the same list, not a copy of it."
        claim: { prints: "0" }
      - text: The compiler refuses line 9
        misconception: private-makes-immutable
        why: "`private` guards the field's name. It does not follow the list once a method has handed it out."
        claim: { rejects: ["Main.java:9"] }
      - text: It prints `1`
        correct: true
        why: The getter hands out the party's own list, and the caller changes it.
        claim: { prints: "1" }

  - id: constructor-keeps-callers-array
    topics: [leaks, constructors]
    language: java
    prompt: >-
      The constructor checks its argument, and no getter returns the array. What happens when you run this?
    files:
      Main.java: |
        class Dice {
            private final int[] faces;
            public Dice(int[] faces) {
                if (faces[0] > 6) throw new IllegalArgumentException();
                this.faces = faces;
            }
            public int first() { return faces[0]; }
        }
        public class Main {
            public static void main(String[] args) {
                int[] roll = {3, 4};
                Dice dice = new Dice(roll);
                roll[0] = 99;
                System.out.println(dice.first());
            }
        }
    options:
      - text: It throws `IllegalArgumentException`
        why: The check ran once, while the value was still 3. Nothing runs it again.
        claim: { throws: IllegalArgumentException }
      - text: It prints `99`
        correct: true
        why: The caller still holds the array that the object uses. References leak on the way in, too.
        claim: { prints: "99" }
      - text: It prints `3`
        misconception: assignment-copies
        why: "`this.faces = faces` shares the array. It needs `faces.clone()`."
        claim: { prints: "3" }

  - id: which-returns-need-a-copy
    topics: [leaks, immutability]
    language: java
    prompt: >-
      A getter returns a private field just as it is. For which field types can the caller then change the object's
      state?
    options:
      - text: "`int[]`"
        correct: true
        why: The caller gets the same array, and can assign its elements.
      - text: "`double`"
        why: A primitive value is copied when it is returned.
      - text: "`String`"
        why: The string is shared, but it is immutable, so sharing does no harm.
      - text: "`ArrayList<String>`"
        correct: true
        why: The strings cannot change, but the caller can add to the list or empty it.

  - id: stop-the-getter-leak
    topics: [leaks]
    language: java
    prompt: The intruder tries to empty the shelf. With which of these in the blank does the program print `1`?
    files:
      Main.java: |
        import java.util.*;
        class Shelf {
            private final List<String> books = new ArrayList<>(List.of("A"));
            public List<String> books() { return ___; }
        }
        public class Main {
            public static void main(String[] args) {
                Shelf shelf = new Shelf();
                try { shelf.books().clear(); } catch (RuntimeException e) { }
                System.out.println(shelf.books().size());
            }
        }
    options:
      - text: "`List.copyOf(books)`"
        correct: true
        why: This copy is unmodifiable, so `clear` throws.
        claim: { fill: "List.copyOf(books)", prints: "1" }
      - text: "`new ArrayList<>(books)`"
        correct: true
        why: The intruder empties a copy, and the shelf keeps its own list.
        claim: { fill: "new ArrayList<>(books)", prints: "1" }
      - text: "`Collections.unmodifiableList(books)`"
        correct: true
        why: The view refuses `clear`, and gives no way to the list behind it.
        claim: { fill: "Collections.unmodifiableList(books)", prints: "1" }
      - text: "`this.books`"
        misconception: assignment-copies
        why: This is the shelf's own list, so the intruder empties it.
        claim: { fill: "this.books", prints: "1" }

  - id: unmodifiable-fails-at-run-time
    topics: [leaks]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Main.java: |
        import java.util.*;
        public class Main {
            public static void main(String[] args) {
                List<String> days = new ArrayList<>();
                List<String> shown = Collections.unmodifiableList(days);
                shown.add("Mon");
                System.out.println(days.size());
            }
        }
    options:
      - text: The compiler refuses line 6
        why: The type of `shown` is `List`, which has `add`. The compiler cannot tell that this one will refuse.
        claim: { rejects: ["Main.java:6"] }
      - text: It prints `1`
        why: The view passes on reads only. The `add` never reaches `days`.
        claim: { prints: "1" }
      - text: It prints `0`
        misconception: view-is-copy
        why: The view is no separate list to add to, and it does not ignore the call. It throws.
        claim: { prints: "0" }
      - text: It throws `UnsupportedOperationException`
        correct: true
        why: A view has all the methods of a `List`, but those that would change it throw.
        claim: { throws: UnsupportedOperationException }

  - id: view-follows-copy-does-not
    topics: [leaks]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        import java.util.*;
        public class Main {
            public static void main(String[] args) {
                List<String> queue = new ArrayList<>(List.of("Ada"));
                List<String> a = Collections.unmodifiableList(queue);
                List<String> b = List.copyOf(queue);
                queue.add("Bo");
                System.out.println(a.size() + " " + b.size());
            }
        }
    options:
      - text: It prints `2 1`
        correct: true
        why: "`a` is a window on `queue`, and shows the new name. `b` is a snapshot from before."
        claim: { prints: "2 1" }
      - text: It prints `2 2`
        why: "`List.copyOf` takes the elements as they are at that moment, and has no link to `queue`."
        claim: { prints: "2 2" }
      - text: It prints `1 2`
        misconception: view-is-copy
        why: "It is the other way round: `unmodifiableList` gives the view, and `copyOf` the copy."
        claim: { prints: "1 2" }
      - text: It prints `1 1`
        misconception: view-is-copy
        why: "`unmodifiableList` copies nothing. You cannot change the list through it, but you see changes."
        claim: { prints: "1 1" }

  - id: wrapping-the-callers-list
    topics: [leaks, constructors]
    language: java
    prompt: >-
      The caller changes its list afterwards. With which of these in the blank does the program still print `[soup]`?
    files:
      Main.java: |
        import java.util.*;
        class Menu {
            private final List<String> dishes;
            public Menu(List<String> given) { dishes = ___; }
            public void print() { System.out.println(dishes); }
        }
        public class Main {
            public static void main(String[] args) {
                List<String> list = new ArrayList<>(List.of("soup"));
                Menu menu = new Menu(list);
                list.add("gravel");
                menu.print();
            }
        }
    options:
      - text: "`given`"
        misconception: assignment-copies
        why: The menu and the caller share one list.
        claim: { fill: "given", prints: "[soup]" }
      - text: "`Collections.unmodifiableList(given)`"
        misconception: view-is-copy
        why: The caller still owns the list behind the view, so the gravel shows through.
        claim: { fill: "Collections.unmodifiableList(given)", prints: "[soup]" }
      - text: "`new ArrayList<>(given)`"
        correct: true
        why: This is a separate list with the same elements.
        claim: { fill: "new ArrayList<>(given)", prints: "[soup]" }
      - text: "`List.copyOf(given)`"
        correct: true
        why: The menu gets a list of its own, which the caller cannot reach.
        claim: { fill: "List.copyOf(given)", prints: "[soup]" }
    explanation: A view can guard the way out. On the way in, only a copy will do.

  - id: public-constant-array
    topics: [leaks, immutability]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Main.java: |
        class Sizes {
            public static final String[] ALL = {"S", "M", "L"};
        }
        public class Main {
            public static void main(String[] args) {
                Sizes.ALL[0] = "XXL";
                System.out.println(Sizes.ALL[0]);
            }
        }
    options:
      - text: It throws `UnsupportedOperationException`
        why: Lists can be unmodifiable. Arrays never are.
        claim: { throws: UnsupportedOperationException }
      - text: The compiler refuses line 6
        misconception: final-freezes-object
        why: That line assigns an element, not the final field.
        claim: { rejects: ["Main.java:6"] }
      - text: It prints `S`
        why: A `String` cannot change, but a slot in the array can be given another string.
        claim: { prints: "S" }
      - text: It prints `XXL`
        correct: true
        why: The constant has changed for the whole program. `List.of("S", "M", "L")` would be safe to publish.
        claim: { prints: "XXL" }

  - id: copied-list-shares-elements
    topics: [leaks]
    language: java
    prompt: The getter returns an unmodifiable copy. What happens when you run this?
    files:
      Main.java: |
        import java.util.*;
        class Diary {
            private final List<StringBuilder> pages = new ArrayList<>();
            public Diary() { pages.add(new StringBuilder("calm")); }
            public List<StringBuilder> pages() { return List.copyOf(pages); }
        }
        public class Main {
            public static void main(String[] args) {
                Diary diary = new Diary();
                diary.pages().get(0).append("ish");
                System.out.println(diary.pages().get(0));
            }
        }
    options:
      - text: It prints `calm`
        misconception: shallow-copy-protects
        why: "`List.copyOf` copies the references in the list, not the objects they lead to."
        claim: { prints: "calm" }
      - text: It prints `calmish`
        correct: true
        why: The copy is a new list of the same builders, and a builder can be changed.
        claim: { prints: "calmish" }
      - text: It throws `UnsupportedOperationException`
        misconception: shallow-copy-protects
        why: The list is only read, with `get`. It cannot know what is then done to an element.
        claim: { throws: UnsupportedOperationException }

  - id: varargs-is-an-array
    topics: [leaks]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        class Route {
            private final int[] stops;
            public Route(int... stops) { this.stops = stops; }
            public int start() { return stops[0]; }
        }
        public class Main {
            public static void main(String[] args) {
                int[] plan = {1, 2};
                Route a = new Route(plan);
                Route b = new Route(plan[0], plan[1]);
                plan[0] = 8;
                System.out.println(a.start() + " " + b.start());
            }
        }
    options:
      - text: It prints `8 8`
        why: "`b` was given two numbers, so its array has no link to `plan`."
        claim: { prints: "8 8" }
      - text: It prints `8 1`
        correct: true
        why: An array passed for `int...` goes in as it is. Separate values are packed into a new array.
        claim: { prints: "8 1" }
      - text: It prints `1 1`
        misconception: assignment-copies
        why: Varargs makes a new array only for separate values. `a` shares `plan`.
        claim: { prints: "1 1" }

  - id: clone-of-a-grid
    topics: [leaks]
    language: java
    prompt: "`cells` is an array of arrays. Which of these, in the blank, makes this print `9`?"
    files:
      Main.java: |
        class Board {
            private final int[][] cells = {{0, 0}, {0, 0}};
            public int[][] cells() { return cells.clone(); }
        }
        public class Main {
            public static void main(String[] args) {
                Board board = new Board();
                int[][] copy = board.cells();
                ___
                System.out.println(board.cells()[0][0]);
            }
        }
    options:
      - text: "`copy[0] = new int[] {9, 9};`"
        why: This replaces a slot in the outer array, which really is a copy.
        claim: { fill: "copy[0] = new int[] {9, 9};", prints: "9" }
      - text: "`copy[0][0] = 9;`"
        correct: true
        why: "`clone` copied only the outer array. The rows are still the board's own."
        claim: { fill: "copy[0][0] = 9;", prints: "9" }
      - text: "`copy[0].clone()[0] = 9;`"
        why: This changes a fresh copy of the row, and then throws it away.
        claim: { fill: "copy[0].clone()[0] = 9;", prints: "9" }
      - text: "`copy = new int[][] {{9}};`"
        why: This only points the local variable at something else.
        claim: { fill: "copy = new int[][] {{9}};", prints: "9" }

  - id: protect-mutable-elements
    topics: [leaks, design]
    language: java
    prompt: >-
      A `Garage` holds a list of `Car` objects, and a car has `setOwner`. Which getter results stop callers from
      changing the garage's cars?
    options:
      - text: A new list of the cars' number plates, as strings
        correct: true
        why: Callers get immutable facts about the cars, and never the cars themselves.
      - text: A new `ArrayList` made from the garage's own list
        misconception: shallow-copy-protects
        why: The list is new, but `get(0).setOwner(...)` reaches the garage's car.
      - text: A new list holding a new copy of each car
        correct: true
        why: A deep copy shares nothing that can change.
      - text: An unmodifiable view of an unmodifiable copy of the list
        misconception: shallow-copy-protects
        why: No amount of wrapping the list protects the objects in it.
