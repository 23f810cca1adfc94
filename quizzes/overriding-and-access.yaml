title: Overriding and access
questions:
  - id: object-picks-the-override
    topics: [overriding]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        class Bell {
            protected String sound() { return "ding"; }
            public String ring() { return sound(); }
        }
        class Gong extends Bell {
            @Override protected String sound() { return "bong"; }
        }
        public class Main {
            public static void main(String[] args) {
                Bell bell = new Gong();
                System.out.println(bell.ring());
            }
        }
    options:
      - text: It prints `bong`
        correct: true
        why: The object is a `Gong`, so its override runs, even when the call is made by code in `Bell`.
        claim: { prints: "bong" }
      - text: It prints `dingbong`
        why: An override replaces the parent's version, unless it calls `super.sound()` itself.
        claim: { prints: "dingbong" }
      - text: It prints `ding`
        why: The variable's type decides what may be called. The object's class decides which version runs.
        claim: { prints: "ding" }

  - id: override-keeps-or-widens
    topics: [overriding]
    language: java
    prompt: Which modifiers compile in the blank?
    files:
      Printer.java: |
        public class Printer {
            protected void warmUp() { }
        }
        class Laser extends Printer {
            ___ void warmUp() { }
        }
    options:
      - text: no modifier
        misconception: override-may-narrow
        why: Package-private is narrower than protected, even when both classes share a package.
        claim: { fill: "", compiles: true }
      - text: "`public`"
        correct: true
        why: An override may widen access. Everyone who could call it before still can.
        claim: { fill: "public", compiles: true }
      - text: "`protected`"
        correct: true
        why: An override may keep the access it inherits.
        claim: { fill: "protected", compiles: true }
      - text: "`private`"
        misconception: override-may-narrow
        why: A subclass cannot take back what its parent offers, so this is refused.
        claim: { fill: "private", compiles: true }

  - id: why-overrides-cannot-narrow
    topics: [overriding, design]
    language: java
    prompt: Why does Java refuse a private override of a public method?
    options:
      - text: An override must have exactly the same access as the original
        why: It may be wider. Only narrowing is refused.
      - text: A subclass may not declare private methods
        why: It may have as many as it likes, under other names or parameters.
      - text: "It does not: that is the way to hide an inherited method"
        misconception: override-may-narrow
        why: >-
          It is a compile error. To offer less than a class does, hold it in a private field instead of extending it.
      - text: The parent type promises that method to every caller
        correct: true
        why: A subclass object may stand wherever its parent is expected, so it must keep the parent's promises.

  - id: tostring-without-public
    topics: [overriding]
    language: java
    prompt: Every class extends `Object`, which has `public String toString()`. What happens here?
    files:
      Coin.java: |
        public class Coin {
            String toString() { return "heads"; }
            public static void main(String[] args) {
                System.out.println(new Coin().toString());
            }
        }
    options:
      - text: It prints `heads`
        misconception: override-may-narrow
        why: It is an override with or without `@Override`, so it must be public.
        claim: { prints: "heads" }
      - text: The compiler refuses line 4
        why: The call is inside `Coin`, where it is allowed. The declaration is at fault.
        claim: { rejects: ["Coin.java:4"] }
      - text: The compiler refuses line 2
        correct: true
        why: With no modifier it is package-private, which is narrower than the public method it overrides.
        claim: { rejects: ["Coin.java:2"] }

  - id: private-method-not-overridden
    topics: [overriding, private]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Main.java: |
        class Letter {
            private String greeting() { return "Dear"; }
            public String open() { return greeting(); }
        }
        class Postcard extends Letter {
            public String greeting() { return "Hi"; }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Postcard().open());
            }
        }
    options:
      - text: It prints `Hi`
        misconception: private-is-overridden
        why: A private method is not inherited, so nothing can override it.
        claim: { prints: "Hi" }
      - text: It prints `Dear`
        correct: true
        why: "`open` calls the private method of `Letter`. The one in `Postcard` merely has the same name."
        claim: { prints: "Dear" }
      - text: The compiler refuses line 6
        why: A subclass may reuse the name of a private method. It declares a new, unrelated one.
        claim: { rejects: ["Main.java:6"] }

  - id: override-annotation-needs-access
    topics: [overriding, private]
    language: java
    prompt: Which modifiers, in the blank, let this compile?
    files:
      Game.java: |
        public class Game {
            ___ void setUp() { }
        }
        class Chess extends Game {
            @Override protected void setUp() { }
        }
    options:
      - text: "`public`"
        misconception: override-may-narrow
        why: The protected override would then narrow it.
        claim: { fill: "public", compiles: true }
      - text: "`protected`"
        correct: true
        why: The override keeps the same access.
        claim: { fill: "protected", compiles: true }
      - text: no modifier
        correct: true
        why: "`Chess` is in the same package, so it inherits the method, and widens it."
        claim: { fill: "", compiles: true }
      - text: "`private`"
        misconception: private-is-overridden
        why: There would be nothing to override, and `@Override` makes that an error.
        claim: { fill: "private", compiles: true }

  - id: final-method-keeps-the-check
    topics: [overriding, immutability]
    language: java
    prompt: >-
      `Rigged` tries to switch off the check. Which modifier, in the blank, makes the compiler refuse line 5?
    files:
      Gate.java: |
        public class Gate {
            ___ boolean admits(int age) { return age >= 18; }
        }
        class Rigged extends Gate {
            public boolean admits(int age) { return true; }
        }
    options:
      - text: "`public`"
        why: Any subclass may override a public method that is not final.
        claim: { fill: "public", rejects: ["Gate.java:5"] }
      - text: "`public final`"
        correct: true
        why: A final method can be called, but not overridden.
        claim: { fill: "public final", rejects: ["Gate.java:5"] }
      - text: "`private final`"
        misconception: private-is-overridden
        why: The subclass never inherits it, so its own `admits` is a new method, and compiles.
        claim: { fill: "private final", rejects: ["Gate.java:5"] }
      - text: "`protected`"
        why: Protected methods are open to overriding, and the override may be public.
        claim: { fill: "protected", rejects: ["Gate.java:5"] }

  - id: protected-field-skips-the-check
    topics: [overriding, protected]
    language: java
    prompt: A tank must never hold less than 0. What happens when you run this?
    files:
      Main.java: |
        class Tank {
            protected int litres = 5;
            public final void drain(int n) { litres = Math.max(0, litres - n); }
            public final int level() { return litres; }
        }
        class Leaky extends Tank {
            void drip() { litres -= 8; }
        }
        public class Main {
            public static void main(String[] args) {
                Leaky tank = new Leaky();
                tank.drip();
                System.out.println(tank.level());
            }
        }
    options:
      - text: It prints `5`
        why: "`Leaky` has no `litres` of its own. It changes the one it inherits."
        claim: { prints: "5" }
      - text: It prints `0`
        misconception: own-setter-enforced
        why: Nothing makes a subclass go through `drain`.
        claim: { prints: "0" }
      - text: It prints `-3`
        correct: true
        why: >-
          The subclass writes the field directly. A protected field is open to anyone willing to write `extends`.
        claim: { prints: "-3" }
      - text: The compiler refuses line 7
        why: The methods are final, but the field is neither final nor private.
        claim: { rejects: ["Main.java:7"] }

  - id: same-name-field-is-a-second-field
    topics: [overriding, private]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        class Plan {
            private int fee = 10;
            public int fee() { return fee; }
        }
        class FreePlan extends Plan {
            private int fee = 0;
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new FreePlan().fee());
            }
        }
    options:
      - text: It prints `0`
        why: Fields are never overridden. Only methods are.
        claim: { prints: "0" }
      - text: It prints `10`
        correct: true
        why: The object has two fields called `fee`, and the method in `Plan` reads its own.
        claim: { prints: "10" }
      - text: The compiler refuses line 6
        why: A subclass may reuse a field's name. It gets a second, separate field.
        claim: { rejects: ["Main.java:6"] }

  - id: overridable-call-in-constructor
    topics: [overriding, constructors]
    language: java
    prompt: What happens when you run this?
    files:
      Main.java: |
        class Page {
            Page() { System.out.println(title()); }
            protected String title() { return "Untitled"; }
        }
        class Home extends Page {
            private String name = "Welcome";
            @Override protected String title() { return name; }
        }
        public class Main {
            public static void main(String[] args) { new Home(); }
        }
    options:
      - text: It prints `Untitled`
        why: The object is a `Home` from the start, so the override runs, even from the parent's constructor.
        claim: { prints: "Untitled" }
      - text: It throws `NullPointerException`
        why: "`name` is null, but no method is called on it. It is only printed."
        claim: { throws: NullPointerException }
      - text: It prints `null`
        correct: true
        why: The constructor of `Page` runs first, and calls the override before `name` has been given its value.
        claim: { prints: "null" }
      - text: It prints `Welcome`
        why: The fields of `Home` are set only after the constructor of `Page` has finished.
        claim: { prints: "Welcome" }
    explanation: A constructor should call only private, final or static methods of its own class.

  - id: package-method-across-packages
    topics: [overriding, package-private]
    language: java
    prompt: What happens when you compile and run this?
    files:
      tax/Bill.java: |
        package tax;
        public class Bill {
            int rate() { return 20; }
            public int due() { return rate(); }
        }
      app/Dodge.java: |
        package app;
        public class Dodge extends tax.Bill {
            public int rate() { return 0; }
            public static void main(String[] args) {
                System.out.println(new Dodge().due());
            }
        }
    options:
      - text: It prints `0`
        misconception: default-is-public
        why: That would take a protected or public `rate` in `Bill`.
        claim: { prints: "0" }
      - text: It prints `20`
        correct: true
        why: >-
          `rate` is package-private, so `Dodge`, in another package, cannot override it. Its `rate` is a new method.
        claim: { prints: "20" }
      - text: The compiler refuses line 3 of Dodge.java
        why: It compiles as an unrelated method. With `@Override` on it, the compiler would have objected.
        claim: { rejects: ["app/Dodge.java:3"] }

  - id: design-a-safe-base-class
    topics: [overriding, design]
    language: java
    prompt: >-
      Subclasses of `Account` may choose their own fee, but must never make the balance negative. Which design is safe?
    options:
      - text: Private balance; a protected setter that stores any value
        misconception: accessors-are-encapsulation
        why: An unchecked protected setter is a protected field by another name.
      - text: Private balance; a final `withdraw` calls `fee()`, then checks
        correct: true
        why: The subclass supplies one number, and the base class checks the result before it changes anything.
      - text: Protected balance; a final `withdraw` calls `fee()`, then checks
        why: A subclass can assign the field directly, without going near `withdraw`.
      - text: Private balance; a final `withdraw` checks, then takes off `fee()`
        why: The fee comes after the check, so a large one takes the balance below zero.
