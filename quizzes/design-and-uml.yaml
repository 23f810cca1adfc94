title: Design and UML
questions:
  - id: uml-read-plus-and-minus
    topics: [uml]
    language: java
    prompt: |
      Which members of this class may any other class use?

      ```text
      Kettle
      ------------------
      - litres: double
      + fill(l: double)
      + boil()
      - heatElement()
      ```
    options:
      - text: "`litres`"
        why: "`-` marks a private member. It is not a bullet point."
      - text: "`fill`"
        correct: true
        why: "`+` marks a public member."
      - text: "`boil`"
        correct: true
        why: It is marked `+`, so it is public.
      - text: "`heatElement`"
        why: Methods can be private too, and the `-` says that this one is.

  - id: uml-line-to-java
    topics: [uml]
    language: java
    prompt: "A UML box has the line `- price(items: int): long`. How does that start in Java?"
    options:
      - text: "`public long price(int items)`"
        why: Public is written `+`.
      - text: "`private int price(long items)`"
        why: The types are swapped. The one after the brackets is the return type.
      - text: "`protected long price(int items)`"
        why: Protected is written `#`.
      - text: "`private long price(int items)`"
        correct: true
        why: "`-` is private, and UML writes each type after its name, with the return type last."

  - id: tell-the-card-to-pay
    topics: [design]
    language: java
    prompt: |
      This appears in five different classes. What is the best cure?

      ```java
      if (card.getCredit() >= fare) {
          card.setCredit(card.getCredit() - fare);
      }
      ```
    options:
      - text: "Nothing: `credit` is private, so it is already encapsulated"
        misconception: accessors-are-encapsulation
        why: With a getter and a setter, the field is as good as public. The callers hold the card's rule.
      - text: Give the card a `pay(fare)` method, and drop the setter
        correct: true
        why: The rule moves to the class that has the data. It is written once and cannot be skipped.
      - text: Make `credit` public, so that the code is shorter
        why: The rule would still be repeated five times, and still be easy to forget.
      - text: Move it to a helper class that calls the getter and setter
        why: That removes the repeats, but any caller can still use `setCredit` and skip the rule.

  - id: legal-transitions-only
    topics: [design, validation]
    language: java
    prompt: >-
      An order must be paid before it is shipped. Which of these, in the blank, makes this print `SHIPPED`?
    files:
      Main.java: |
        enum Stage { NEW, PAID, SHIPPED }
        class Order {
            private Stage stage = Stage.NEW;
            public Stage getStage() { return stage; }
            public void pay() { if (stage == Stage.NEW) stage = Stage.PAID; }
            public void ship() {
                if (stage == Stage.PAID) stage = Stage.SHIPPED;
            }
        }
        public class Main {
            public static void main(String[] args) {
                Order order = new Order();
                ___
                System.out.println(order.getStage());
            }
        }
    options:
      - text: "`order.setStage(Stage.SHIPPED);`"
        misconception: accessors-are-encapsulation
        why: "There is no setter, on purpose: it would let callers jump to any stage."
        claim: { fill: "order.setStage(Stage.SHIPPED);", prints: "SHIPPED" }
      - text: "`order.stage = Stage.SHIPPED;`"
        why: The field is private, so this does not compile.
        claim: { fill: "order.stage = Stage.SHIPPED;", prints: "SHIPPED" }
      - text: "`order.pay(); order.ship();`"
        correct: true
        why: The only path to `SHIPPED` is the legal one.
        claim: { fill: "order.pay(); order.ship();", prints: "SHIPPED" }
      - text: "`order.ship(); order.pay();`"
        why: "`ship` does nothing to a new order, so it ends up `PAID`."
        claim: { fill: "order.ship(); order.pay();", prints: "SHIPPED" }

  - id: bundled-but-not-hidden
    topics: [design, why-hide]
    language: java
    prompt: |
      What is true of this class?

      ```java
      public class Stopwatch {
          public long ticks;
          public void tick() { ticks++; }
          public void reset() { ticks = 0; }
      }
      ```
    options:
      - text: It hides its data, because it has no getter or setter
        why: A public field needs no accessors. Callers reach it directly.
      - text: It bundles data with behaviour, but hides no data
        correct: true
        why: >-
          The field and its methods are together, yet anyone can assign `ticks`. Full encapsulation needs both halves.
      - text: It has low cohesion, as two methods change one field
        why: Methods that all work on the same data are a sign of high cohesion.
      - text: It hides its data, but has no behaviour of its own
        why: "`tick` and `reset` are behaviour, and a public field is not hidden."

  - id: name-the-abstraction
    topics: [design]
    language: java
    prompt: >-
      Callers of a `Playlist` think in terms of `add`, `skip` and `shuffle`, and need not think about arrays or
      indexes. What is the name for offering such a simplified view?
    options:
      - text: Cohesion
        why: Cohesion is how well the parts of one class belong together.
      - text: Coupling
        why: Coupling is how much one class depends on the details of another.
      - text: Abstraction
        correct: true
        why: >-
          It presents what a thing does and leaves out how. Encapsulation then stops callers from reaching past that
          view.
      - text: Validation
        why: Validation is checking values before accepting them.

  - id: accessor-pairs-break-a-range
    topics: [design, accessors]
    language: java
    prompt: "`low` must never be above `high`. Every field is private. What happens when you run this?"
    files:
      Main.java: |
        class Range {
            private int low = 1, high = 5;
            public void setLow(int low) { this.low = low; }
            public void setHigh(int high) { this.high = high; }
            public int width() { return high - low; }
        }
        public class Main {
            public static void main(String[] args) {
                Range range = new Range();
                range.setLow(9);
                System.out.println(range.width());
            }
        }
    options:
      - text: It throws `IllegalArgumentException`
        misconception: accessors-are-encapsulation
        why: A setter protects nothing unless someone writes a check in it.
        claim: { throws: IllegalArgumentException }
      - text: It prints `-4`
        correct: true
        why: The setter stores anything. One checked `setBounds(low, high)` could keep the rule.
        claim: { prints: "-4" }
      - text: It prints `4`
        misconception: private-means-constant
        why: "`low` is private, but the public setter changes it for anyone who asks."
        claim: { prints: "4" }

  - id: one-reason-to-change
    topics: [design]
    language: java
    prompt: >-
      `Invoice` adds up its lines, lays itself out as a web page, and talks to the mail server. What is the main fault?
    options:
      - text: None, as long as all of its fields are private
        why: Private fields keep outsiders out. They do not stop three jobs from tangling inside.
      - text: It is too loosely coupled to the mail server
        why: Loose coupling is the aim. This class is tied to mail details that an invoice should not know.
      - text: It has several unrelated reasons to change
        correct: true
        why: Prices, page design and mail are three responsibilities. Split them, and each class is cohesive.
      - text: Its cohesion is too high
        why: >-
          High cohesion is good. This class has low cohesion, since its parts have little to do with each other.

  - id: spot-tight-coupling
    topics: [design]
    language: java
    prompt: Which line ties its caller most tightly to how `Shop` works inside?
    options:
      - text: '`int left = shop.countOf("tea");`'
        why: It depends on one method, and on nothing about shelves or boxes.
      - text: "`shop.getShelves()[2].getBoxes()[0].count--;`"
        correct: true
        why: It depends on shelves, boxes, two arrays and a field. A change to any of them breaks it.
      - text: '`if (shop.hasInStock("tea")) sign.show("Fresh tea today");`'
        why: It asks a question that the shop can answer however it stores its goods.
      - text: '`shop.sell("tea");`'
        why: It says what is wanted, and leaves the storage to the shop.

  - id: change-storage-keep-callers
    topics: [design, accessors]
    language: java
    prompt: >-
      `Clip` used to store `private int seconds`, and now stores milliseconds. Which body for `getSeconds` keeps the
      old caller printing `90`?
    files:
      Main.java: |
        class Clip {
            private int millis;
            public Clip(int seconds) { millis = seconds * 1000; }
            public int getSeconds() { ___ }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Clip(90).getSeconds());
            }
        }
    options:
      - text: "`return millis * 1000;`"
        why: That converts the wrong way, giving 90000000.
        claim: { fill: "return millis * 1000;", prints: "90" }
      - text: "`return millis / 1000;`"
        correct: true
        why: The method converts at the boundary, so callers never learn that the storage changed.
        claim: { fill: "return millis / 1000;", prints: "90" }
      - text: "`return millis;`"
        why: It compiles, but callers now get 90000. A method's meaning is part of its promise.
        claim: { fill: "return millis;", prints: "90" }
      - text: "`return seconds;`"
        why: That field is gone. The constructor's parameter exists only inside the constructor.
        claim: { fill: "return seconds;", prints: "90" }

  - id: safe-changes-inside
    topics: [design, why-hide]
    language: java
    prompt: Other people's code calls your class. Which changes can you make without their having to edit it?
    options:
      - text: Rename a private field
        correct: true
        why: No other class can mention it.
      - text: Rename a public getter
        why: Every call of the old name stops compiling.
      - text: Replace a public field with a getter
        why: Every `thing.field` must become a call. That is why it pays to start private.
      - text: Split a private method into two
        correct: true
        why: Private steps are yours to rearrange, as long as the public methods behave as before.

  - id: private-steps-fix-the-order
    topics: [design, private]
    language: java
    prompt: The steps must run in order, so they are private. Exactly which lines does the compiler refuse?
    files:
      Main.java: |
        class Washer {
            public void run() { fill(); spin(); }
            private void fill() { }
            private void spin() { }
        }
        public class Main {
            public static void main(String[] args) {
                Washer washer = new Washer();
                washer.spin();
                washer.run();
            }
        }
    options:
      - text: Line 9 only
        correct: true
        why: Outsiders cannot start in the middle. They can only ask for the whole cycle.
        claim: { rejects: ["Main.java:9"] }
      - text: Lines 2 and 9
        why: A public method may call private methods of its own class. That is what they are for.
        claim: { rejects: ["Main.java:2", "Main.java:9"] }
      - text: "None: it compiles"
        why: "`spin` is private to `Washer`, and `Main` is another class."
        claim: { compiles: true }
      - text: Lines 9 and 10
        why: Only the method named at the call is checked. `run` is public, whatever it calls in turn.
        claim: { rejects: ["Main.java:9", "Main.java:10"] }
