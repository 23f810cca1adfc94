title: Errors and narrowing
questions:
  - id: read-has-private-access
    topics: [errors, private]
    language: java
    prompt: |
      You have just made a field private, and javac says this. What is the best next step?

      ```text
      Shop.java:14: error: price has private access in Item
              total += item.price;
                           ^
      ```
    options:
      - text: Make `Shop` a subclass of `Item`
        why: Subclasses cannot use private fields either, and a shop is not a kind of item.
      - text: Have `Shop` ask `Item` through a method
        correct: true
        why: The error has found a caller that reached inside. Give it a method for what it needs.
      - text: Declare the class `Item` public
        misconception: public-class-public-members
        why: The class's access is not the problem. The field would still be private.
      - text: Add an import of `Item` to `Shop.java`
        misconception: import-grants-access
        why: The compiler has found `Item` already, and no import opens a private field.

  - id: read-is-not-public
    topics: [errors, package-private]
    language: java
    prompt: |
      What does this message tell you about `restock`?

      ```text
      Main.java:6: error: restock() is not public in Shelf; cannot be
      accessed from outside package
      ```
    options:
      - text: It has no access modifier
        correct: true
        why: These are javac's words for a package-private member used from another package.
      - text: It is public, but `Shelf` is not
        why: Then the message would be about the class `Shelf`, not about a method that is not public in it.
      - text: It is protected
        why: Then the message would say "has protected access".
      - text: It is private
        misconception: default-is-private
        why: Then the message would say "has private access".

  - id: read-cannot-find-symbol
    topics: [errors, packages]
    language: java
    prompt: |
      `geo.Atlas` is a public class, compiled together with `app.Main`. What is the likely cause of this?

      ```text
      app/Main.java:4: error: cannot find symbol
          Atlas atlas;
          ^
        symbol:   class Atlas
      ```
    options:
      - text: The constructor of `Atlas` is private
        why: This line calls no constructor, and the message would mention access.
      - text: "`Main.java` does not import `geo.Atlas`"
        correct: true
        why: The short name is unknown in `app`. Import the class or write its full name.
      - text: The field `atlas` needs an access modifier
        why: A field may go without one. The caret points at the type.
      - text: "`Atlas` has no public methods for `Main` to call"
        why: A class can be named whatever members it has.

  - id: what-breaks-going-private
    topics: [narrowing, private]
    language: java
    prompt: >-
      `stock` was public, and has just been made private. Exactly which lines does the compiler now refuse?
    files:
      Shelf.java: |
        public class Shelf {
            private int stock;
            void take(Shelf other) { stock += other.stock; }
            static class Label { int of(Shelf s) { return s.stock; } }
        }
        class Fridge extends Shelf { int left() { return stock; } }
        class Clerk { int count(Shelf s) { return s.stock; } }
    options:
      - text: Lines 3, 4, 6 and 7
        misconception: private-per-object
        why: Other instances and nested classes are still inside `Shelf`.
        claim: { rejects: ["Shelf.java:3", "Shelf.java:4", "Shelf.java:6", "Shelf.java:7"] }
      - text: Line 7 only
        why: A subclass is an outsider too, as far as `private` goes.
        claim: { rejects: ["Shelf.java:7"] }
      - text: Lines 4, 6 and 7
        misconception: private-per-object
        why: "`Label` is nested in `Shelf`, so it keeps its access."
        claim: { rejects: ["Shelf.java:4", "Shelf.java:6", "Shelf.java:7"] }
      - text: Lines 6 and 7
        correct: true
        why: Everything outside the braces of `Shelf` loses access, subclasses included.
        claim: { rejects: ["Shelf.java:6", "Shelf.java:7"] }

  - id: what-breaks-going-protected
    topics: [narrowing, protected]
    language: java
    prompt: >-
      `log` was public, and has just been made protected. Exactly which lines does the compiler now refuse?
    files:
      jobs/Job.java: |
        package jobs;
        public class Job { protected void log() { } }
        class Runner { void run(Job j) { j.log(); } }
      app/Backup.java: |
        package app;
        class Backup extends jobs.Job { void go() { log(); } }
        class Screen { void show(jobs.Job j) { j.log(); } }
    options:
      - text: Line 3 of Job.java and line 3 of Backup.java
        misconception: protected-subclasses-only
        why: "`Runner` is in `jobs`, and protected includes the package."
        claim: { rejects: ["jobs/Job.java:3", "app/Backup.java:3"] }
      - text: Lines 2 and 3 of Backup.java
        why: That is what package-private would break. `protected` keeps subclasses in.
        claim: { rejects: ["app/Backup.java:2", "app/Backup.java:3"] }
      - text: Line 3 of Backup.java only
        correct: true
        why: Only `Screen` is both outside the package and not a subclass.
        claim: { rejects: ["app/Backup.java:3"] }
      - text: "None: it compiles"
        why: "`Screen` has no claim to a protected method."
        claim: { compiles: true }

  - id: narrowest-for-a-helper-method
    topics: [narrowing, private]
    language: java
    prompt: >-
      Only `Receipt` and its nested class should call `round`. Which modifier keeps them working and refuses `Coupon`?
    files:
      till/Receipt.java: |
        package till;
        public class Receipt {
            ___ static long round(double x) { return Math.round(x); }
            public long total() { return round(9.6); }
            static class Line { long price() { return round(1.2); } }
        }
        class Coupon { long off = Receipt.round(0.5); }
    options:
      - text: "`public`"
        why: That refuses nobody.
        claim: { fill: "public", rejects: ["till/Receipt.java:7"] }
      - text: "`protected`"
        misconception: protected-subclasses-only
        why: Protected is wider than package-private, so `Coupon` would get in.
        claim: { fill: "protected", rejects: ["till/Receipt.java:7"] }
      - text: "`private`"
        correct: true
        why: The nested class is inside `Receipt`, so it needs nothing wider.
        claim: { fill: "private", rejects: ["till/Receipt.java:7"] }
      - text: no modifier
        misconception: default-is-private
        why: "`Coupon` is in the same package, so it would still get in."
        claim: { fill: "", rejects: ["till/Receipt.java:7"] }

  - id: read-weaker-access
    topics: [errors, overriding]
    language: java
    prompt: |
      You narrow `Circle.draw` from public to package-private, and javac says this. Why?

      ```text
      Circle.java:3: error: draw() in Circle cannot implement draw() in Shape
        attempting to assign weaker access privileges; was public
      ```
    options:
      - text: "`Circle` is public, so all its methods must be public too"
        misconception: public-class-public-members
        why: A public class may have members at any level.
      - text: The interface `Shape` promises `draw` to everyone
        correct: true
        why: A method that implements an interface must stay public. To hide it, hide the class.
      - text: Some other package calls `draw` on a `Circle`
        why: That error would be at the call. This one is at the declaration, and comes even with no callers.
      - text: The method in `Circle` lacks `@Override`
        why: The annotation is optional, and does not change the access rule.

  - id: narrowing-a-constructor-breaks-subclass
    topics: [narrowing, constructors]
    language: java
    prompt: The constructor has just been made private. Exactly which lines does the compiler now refuse?
    files:
      Logger.java: |
        public class Logger {
            private Logger() { }
            public static Logger create() { return new Logger(); }
        }
        class FileLogger extends Logger { }
        class App {
            Logger one = Logger.create();
            Logger two = new Logger();
        }
    options:
      - text: Lines 3, 5 and 8
        misconception: private-per-object
        why: A static method of `Logger` is inside the class.
        claim: { rejects: ["Logger.java:3", "Logger.java:5", "Logger.java:8"] }
      - text: Lines 5 and 8
        correct: true
        why: The free constructor of `FileLogger` calls `super()`, so it breaks too, with no call in sight.
        claim: { rejects: ["Logger.java:5", "Logger.java:8"] }
      - text: Line 8 only
        why: Every constructor of a subclass must call one of its parent's, and the only one is private.
        claim: { rejects: ["Logger.java:8"] }
      - text: "None: it compiles"
        misconception: default-constructor-survives
        why: No public constructor is supplied beside a private one.
        claim: { compiles: true }

  - id: narrowing-a-class-hides-members
    topics: [narrowing, public]
    language: java
    prompt: >-
      `Codec` has just lost its `public`. Exactly which lines of `Player.java` does the compiler now refuse?
    files:
      media/Film.java: |
        package media;
        class Codec { public static int version = 2; }
        public class Film {
            public static int version() { return Codec.version; }
        }
      app/Player.java: |
        package app;
        class Player {
            int a = media.Film.version();
            int b = media.Codec.version;
            media.Codec codec;
        }
    options:
      - text: Lines 3, 4 and 5
        why: "`Film` is in `media`, and may go on using `Codec` for its callers."
        claim: { rejects: ["app/Player.java:3", "app/Player.java:4", "app/Player.java:5"] }
      - text: Lines 4 and 5
        correct: true
        why: Every line that names the class from outside breaks, whatever its members say.
        claim: { rejects: ["app/Player.java:4", "app/Player.java:5"] }
      - text: Line 4 only
        why: Even declaring a variable names the class.
        claim: { rejects: ["app/Player.java:4"] }
      - text: Line 5 only
        misconception: public-member-hidden-class
        why: The field is public, but it is reached through the name of a hidden class.
        claim: { rejects: ["app/Player.java:5"] }

  - id: narrowest-with-several-callers
    topics: [narrowing, protected]
    language: java
    prompt: "`Table` calls `depth` twice. Which modifier, in the blank, lets all this compile?"
    files:
      doc/Node.java: |
        package doc;
        public class Node { ___ int depth() { return 0; } }
      app/Table.java: |
        package app;
        import doc.Node;
        class Table extends Node {
            int own() { return depth(); }
            int of(Node child) { return child.depth(); }
        }
    options:
      - text: "`public`"
        correct: true
        why: "`of` calls the method through a `Node` from another package, and only public allows that."
        claim: { fill: "public", compiles: true }
      - text: "`private`"
        why: Only `Node` itself could call it.
        claim: { fill: "private", compiles: true }
      - text: no modifier
        misconception: default-is-public
        why: "`Table` is in another package, so both calls would be refused."
        claim: { fill: "", compiles: true }
      - text: "`protected`"
        misconception: protected-any-reference
        why: That is enough for `own`, but `child` is not known to be a `Table`.
        claim: { fill: "protected", compiles: true }

  - id: narrowing-silently-ends-override
    topics: [narrowing, overriding]
    language: java
    prompt: This printed `Yo` while `hello` in `Host` was protected. Now it is private. What happens?
    files:
      Main.java: |
        class Host {
            private String hello() { return "Welcome"; }
            public String greet() { return hello(); }
        }
        class Surfer extends Host {
            protected String hello() { return "Yo"; }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Surfer().greet());
            }
        }
    options:
      - text: The compiler refuses line 6
        why: It would, if the method had `@Override`. That is the reason to write it.
        claim: { rejects: ["Main.java:6"] }
      - text: It prints `Welcome`
        correct: true
        why: The override has silently become an unrelated method. The behaviour changed with no error.
        claim: { prints: "Welcome" }
      - text: It prints `Yo`
        misconception: private-is-overridden
        why: A private method cannot be overridden, so `greet` always calls the one in `Host`.
        claim: { prints: "Yo" }
    explanation: A clean compile does not prove that narrowing was harmless. Run the tests as well.

  - id: narrowing-changes-the-overload
    topics: [narrowing, private]
    language: java
    prompt: This printed `int` while both methods were public. Now one is private. What happens?
    files:
      Main.java: |
        class Display {
            private String show(int n) { return "int"; }
            public String show(double n) { return "double"; }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.println(new Display().show(5));
            }
        }
    options:
      - text: It prints `int`
        why: "`Main` cannot call the private method, however well it fits."
        claim: { prints: "int" }
      - text: The compiler refuses line 7
        why: It would be refused if no accessible method fitted, but `show(double)` does.
        claim: { rejects: ["Main.java:7"] }
      - text: It prints `double`
        correct: true
        why: The compiler chooses among the methods that the caller can access, and 5 converts to a `double`.
        claim: { prints: "double" }

  - id: start-narrow-widen-later
    topics: [narrowing, design]
    language: java
    prompt: >-
      You are publishing a library, and are unsure whether anyone needs a certain method. Why keep it private for now?
    options:
      - text: Private methods are left out of the compiled class file
        why: They are compiled like any other. Only access to them differs.
      - text: Users who need it can still import it by name
        misconception: import-grants-access
        why: No import opens a private method.
      - text: You can widen it later, but narrowing breaks callers
        correct: true
        why: Once strangers use a method, you cannot find and mend their code.
      - text: Subclasses can still override it if they need to
        misconception: private-is-overridden
        why: A private method cannot be overridden.
