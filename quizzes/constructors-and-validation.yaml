title: Constructors and validation
questions:
  - id: spot-the-invariant
    topics: [validation, why-hide]
    language: java
    prompt: Which of these is an invariant of a `Lift` class?
    options:
      - text: Its floor is always between 0 and 12
        correct: true
        why: >-
          An invariant is a fact about an object's state that holds after construction and after every public method.
      - text: A new lift starts at floor 0, then moves when called
        why: A starting value stops being true once the lift moves. An invariant stays true.
      - text: It has a method called `goTo`
        why: That describes what callers can ask for, not what is always true of the state.
      - text: Its `floor` field is declared private
        why: That helps to protect an invariant, but says nothing about which values are valid.

  - id: free-constructor-leaves-defaults
    topics: [constructors]
    language: java
    prompt: "`Badge` declares no constructor. What happens when you run this?"
    files:
      Main.java: |
        class Badge {
            private String name;
            private int level;
            public String label() { return name + " " + level; }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Badge().label());
            }
        }
    options:
      - text: The compiler refuses line 4
        why: Unlike local variables, fields have default values, so reading them is allowed.
        claim: { rejects: ["Main.java:4"] }
      - text: The compiler refuses line 8
        why: A class that declares no constructor is given one that takes no arguments.
        claim: { rejects: ["Main.java:8"] }
      - text: It prints `null 0`
        correct: true
        why: "The compiler supplies an empty constructor, and the fields keep their defaults: a badge for nobody."
        claim: { prints: "null 0" }
      - text: It throws `NullPointerException`
        why: Joining `null` to a string gives the text "null". No method is called on it.
        claim: { throws: NullPointerException }

  - id: declared-constructor-removes-default
    topics: [constructors]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Main.java: |
        class Room {
            private int beds = 1;
            public Room(int beds) { this.beds = beds; }
            public int getBeds() { return beds; }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Room().getBeds());
            }
        }
    options:
      - text: It prints `1`
        misconception: default-constructor-survives
        why: The field has a starting value, but there is no `Room()` to call.
        claim: { prints: "1" }
      - text: It prints `0`
        misconception: default-constructor-survives
        why: Java does not fill in a missing argument with 0, and `Room()` does not exist.
        claim: { prints: "0" }
      - text: The compiler refuses line 8
        correct: true
        why: "`Room` declares a constructor, so it gets no free one. Every caller must say how many beds."
        claim: { rejects: ["Main.java:8"] }

  - id: stale-cached-value
    topics: [validation, constructors]
    language: java
    prompt: The total should always be 3 times the number of nights. What happens when you run this?
    files:
      Main.java: |
        class Stay {
            private int nights;
            private int total;
            public Stay(int n) { nights = n; total = 3 * nights; }
            public void setNights(int n) { nights = n; }
            public int getTotal() { return total; }
        }
        public class Main {
            public static void main(String[] args) {
                Stay stay = new Stay(2);
                stay.setNights(5);
                System.out.println(stay.getTotal());
            }
        }
    options:
      - text: It prints `0`
        why: The constructor sets `nights` first, so the total starts as 6.
        claim: { prints: "0" }
      - text: It prints `15`
        why: An assignment stores a number, not a formula. Changing `nights` does not change `total`.
        claim: { prints: "15" }
      - text: It prints `6`
        correct: true
        why: The total was computed once. `setNights` must update it too, or the getter must compute it.
        claim: { prints: "6" }

  - id: close-the-constructor-gap
    topics: [constructors, validation]
    language: java
    prompt: Which constructor body makes `new Grade(140)` throw `IllegalArgumentException`?
    files:
      Grade.java: |
        public class Grade {
            private int percent;
            public Grade(int p) { ___ }
            public void setPercent(int p) {
                if (p < 0 || p > 100) throw new IllegalArgumentException();
                percent = p;
            }
            public static void main(String[] args) { new Grade(140); }
        }
    options:
      - text: "`percent = p;`"
        misconception: setter-is-enough
        why: This stores 140. A check in the setter guards only calls of the setter.
        claim: { fill: "percent = p;", throws: IllegalArgumentException }
      - text: "`setPercent(p);`"
        correct: true
        why: The constructor shares the setter's check, so the rule is written once.
        claim: { fill: "setPercent(p);", throws: IllegalArgumentException }
      - text: "`this.percent = p;`"
        misconception: own-setter-enforced
        why: "`this.percent` is the field itself. No setter runs behind the scenes."
        claim: { fill: "this.percent = p;", throws: IllegalArgumentException }
      - text: "`setPercent(percent);`"
        why: This passes the field, which is still 0, so the check passes and 140 is ignored.
        claim: { fill: "setPercent(percent);", throws: IllegalArgumentException }

  - id: refused-call-changes-state
    topics: [validation]
    language: java
    prompt: The withdrawal is refused, and `main` catches the exception. What does it print?
    files:
      Jar.java: |
        public class Jar {
            private int coins = 10;
            public void take(int n) {
                coins = coins - n;
                if (coins < 0) throw new IllegalArgumentException("too many");
            }
            public static void main(String[] args) {
                Jar jar = new Jar();
                try { jar.take(25); } catch (IllegalArgumentException e) { }
                System.out.println(jar.coins);
            }
        }
    options:
      - text: It prints `10`
        why: An exception stops a method, but does not undo what it has already done.
        claim: { prints: "10" }
      - text: It prints `-15`
        correct: true
        why: The field was changed before the check, and the jar lives on in that state.
        claim: { prints: "-15" }
      - text: It prints `0`
        why: Nothing here stops the count at zero. The subtraction runs in full.
        claim: { prints: "0" }
    explanation: "Check first, change afterwards: a refused call should leave the object as it was."

  - id: count-only-accepted-calls
    topics: [validation]
    language: java
    prompt: "`sales` should count accepted sales only. What does this print?"
    files:
      Till.java: |
        public class Till {
            private int sales;
            private int cash;
            public void sell(int price) {
                sales++;
                if (price <= 0) return;
                cash += price;
            }
            public static void main(String[] args) {
                Till till = new Till();
                till.sell(5); till.sell(0); till.sell(-2);
                System.out.println(till.sales + " " + till.cash);
            }
        }
    options:
      - text: It prints `2 5`
        why: All three calls reach `sales++`, whatever the price.
        claim: { prints: "2 5" }
      - text: It prints `3 5`
        correct: true
        why: >-
          The counter goes up before the check, so refused sales are counted. Side effects belong after the check.
        claim: { prints: "3 5" }
      - text: It prints `1 5`
        why: That was the intention, but `sales++` runs before the price is looked at.
        claim: { prints: "1 5" }
      - text: It prints `3 3`
        why: "The check does protect `cash`: the method returns before adding -2."
        claim: { prints: "3 3" }

  - id: static-method-reads-private
    topics: [private]
    language: java
    prompt: "`main` is static, so it runs for no particular object. What happens?"
    files:
      Token.java: |
        public class Token {
            private static int made;
            private int id;
            public Token() { made++; id = made; }
            public static void main(String[] args) {
                Token first = new Token();
                new Token();
                System.out.println(first.id + " of " + made);
            }
        }
    options:
      - text: The compiler refuses line 8
        misconception: private-per-object
        why: A static method is code in the class like any other, so it may use any token's private fields.
        claim: { rejects: ["Token.java:8"] }
      - text: It prints `1 of 1`
        why: "`made` is static: there is one for the whole class, and both constructor calls add to it."
        claim: { prints: "1 of 1" }
      - text: It prints `1 of 2`
        correct: true
        why: >-
          `main` is inside `Token`, so it may read `first.id`. Each token has its own `id`, and all share `made`.
        claim: { prints: "1 of 2" }
      - text: It prints `2 of 2`
        why: "`id` is not static, so the first token keeps its own value."
        claim: { prints: "2 of 2" }

  - id: null-check-comes-first
    topics: [validation]
    language: java
    prompt: Which condition makes `new Tag(null)` throw `IllegalArgumentException`, rather than something else?
    files:
      Tag.java: |
        public class Tag {
            private String text;
            public Tag(String text) {
                if (___) throw new IllegalArgumentException("no text");
                this.text = text;
            }
            public static void main(String[] args) { new Tag(null); }
        }
    options:
      - text: "`text.isBlank() || text == null`"
        why: "`isBlank` is called on `null` first, which throws `NullPointerException`."
        claim: { fill: "text.isBlank() || text == null", throws: IllegalArgumentException }
      - text: "`text == null || text.isBlank()`"
        correct: true
        why: "`||` stops as soon as one side is true, so no method is called on `null`."
        claim: { fill: "text == null || text.isBlank()", throws: IllegalArgumentException }
      - text: '`"".equals(text)`'
        why: "`null` is not the empty string, so it passes the check and is stored."
        claim: { fill: "\"\".equals(text)", throws: IllegalArgumentException }
      - text: "`text == null && text.isBlank()`"
        why: "`&&` goes on when the left is true, and calls `isBlank` on `null`."
        claim: { fill: "text == null && text.isBlank()", throws: IllegalArgumentException }

  - id: which-constructors-exist
    topics: [constructors]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      Main.java: |
        class Pizza {
            private int slices;
            public Pizza(String size) { this(size.equals("big") ? 12 : 6); }
            private Pizza(int slices) { this.slices = slices; }
        }
        public class Main {
            public static void main(String[] args) {
                Pizza pizza = ___;
            }
        }
    options:
      - text: "`new Pizza(8)`"
        why: Constructors obey access modifiers too. Only `Pizza` may call this one.
        claim: { fill: "new Pizza(8)", compiles: true }
      - text: '`new Pizza("big")`'
        correct: true
        why: That constructor is public. It may hand over to the private one with `this(...)`.
        claim: { fill: "new Pizza(\"big\")", compiles: true }
      - text: "`new Pizza()`"
        misconception: default-constructor-survives
        why: The free constructor is supplied only to a class that declares none.
        claim: { fill: "new Pizza()", compiles: true }

  - id: second-constructor-unchecked
    topics: [constructors, validation]
    language: java
    prompt: A team needs at least one player. Which of these, in the blank, throw `IllegalArgumentException`?
    files:
      Team.java: |
        public class Team {
            private int size;
            public Team(int size) { setSize(size); }
            public Team(int men, int women) { size = men + women; }
            public Team(String size) { this(Integer.parseInt(size)); }
            public void setSize(int size) {
                if (size < 1) throw new IllegalArgumentException();
                this.size = size;
            }
            public static void main(String[] args) { ___; }
        }
    options:
      - text: "`new Team(2).setSize(1)`"
        why: Both 2 and 1 are valid sizes.
        claim: { fill: "new Team(2).setSize(1)", throws: IllegalArgumentException }
      - text: '`new Team("0")`'
        correct: true
        why: "`this(...)` hands over to the constructor that calls the setter."
        claim: { fill: "new Team(\"0\")", throws: IllegalArgumentException }
      - text: "`new Team(0)`"
        correct: true
        why: This constructor calls the setter, which checks.
        claim: { fill: "new Team(0)", throws: IllegalArgumentException }
      - text: "`new Team(0, 0)`"
        misconception: setter-is-enough
        why: This constructor assigns the field directly. It should say `this(men + women)`.
        claim: { fill: "new Team(0, 0)", throws: IllegalArgumentException }

  - id: nan-slips-past-range-check
    topics: [validation]
    language: java
    prompt: '`0.0 / 0.0` is NaN, "not a number". Which conditions refuse it with `IllegalArgumentException`?'
    files:
      Dial.java: |
        public class Dial {
            private double level;
            public void set(double x) {
                if (___) throw new IllegalArgumentException("not in 0..1");
                level = x;
            }
            public static void main(String[] args) {
                new Dial().set(0.0 / 0.0);
            }
        }
    options:
      - text: "`x < 0 || x > 1`"
        why: NaN is neither below 0 nor above 1, so it slips through.
        claim: { fill: "x < 0 || x > 1", throws: IllegalArgumentException }
      - text: "`x == Double.NaN || x < 0 || x > 1`"
        why: NaN is not `==` to anything, not even to NaN.
        claim: { fill: "x == Double.NaN || x < 0 || x > 1", throws: IllegalArgumentException }
      - text: "`Double.isNaN(x) || x < 0 || x > 1`"
        correct: true
        why: "`Double.isNaN` asks the question directly."
        claim: { fill: "Double.isNaN(x) || x < 0 || x > 1", throws: IllegalArgumentException }
      - text: "`!(x >= 0 && x <= 1)`"
        correct: true
        why: NaN is not in the range, so the inner test is false and `!` makes it true.
        claim: { fill: "!(x >= 0 && x <= 1)", throws: IllegalArgumentException }
    explanation: Say what is allowed and refuse the rest. A list of bad cases tends to miss one.
