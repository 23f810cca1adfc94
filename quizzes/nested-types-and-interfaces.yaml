title: Nested types and interfaces
questions:
  - id: nested-class-reads-outer-private
    topics: [nested-types, private]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Kiln.java: |
        public class Kiln {
            private int heat = 900;
            static class Probe {
                int read(Kiln kiln) { return kiln.heat; }
            }
            public static void main(String[] args) {
                System.out.println(new Probe().read(new Kiln()));
            }
        }
    options:
      - text: The compiler refuses line 4
        misconception: private-per-object
        why: "`private` covers the whole top-level class, nested classes included."
        claim: { rejects: ["Kiln.java:4"] }
      - text: It prints `900`
        correct: true
        why: "`Probe` is written inside `Kiln`, so the private members of `Kiln` are open to it."
        claim: { prints: "900" }
      - text: The compiler refuses line 7
        why: A static nested class is made with a plain `new`, and needs no outer object.
        claim: { rejects: ["Kiln.java:7"] }

  - id: outer-reads-nested-private
    topics: [nested-types, private]
    language: java
    prompt: Exactly which lines does the compiler refuse?
    files:
      Train.java: |
        public class Train {
            static class Coach {
                private int seats = 60;
            }
            static class Guard {
                int count(Coach c) { return c.seats; }
            }
            int capacity(Coach c) { return c.seats; }
        }
        class Station {
            int guess(Train.Coach c) { return c.seats; }
        }
    options:
      - text: "None: it compiles"
        why: The boundary is the top-level class, not the file.
        claim: { compiles: true }
      - text: Line 11 only
        correct: true
        why: Everything inside `Train` shares its private members. `Station` is outside, though in the same file.
        claim: { rejects: ["Train.java:11"] }
      - text: Lines 6 and 11
        why: Two classes nested in the same class can use each other's private members.
        claim: { rejects: ["Train.java:6", "Train.java:11"] }
      - text: Lines 6, 8 and 11
        misconception: private-per-object
        why: The boundary is the top-level class, so `Train` and `Guard` both get in.
        claim: { rejects: ["Train.java:6", "Train.java:8", "Train.java:11"] }

  - id: private-nested-type-unnamed-outside
    topics: [nested-types]
    language: java
    prompt: "`Chain` must be able to use `Link`, and `Meddler` must not. Which modifier does that?"
    files:
      Chain.java: |
        public class Chain {
            ___ static class Link { }
            private Link first = new Link();
        }
        class Meddler {
            Chain.Link stolen;
        }
    options:
      - text: "`protected`"
        misconception: protected-subclasses-only
        why: "`protected` lets in the package, and `Meddler` with it."
        claim: { fill: "protected", rejects: ["Chain.java:6"] }
      - text: "`private`"
        correct: true
        why: A nested class is a member, so it can be private. Only `Chain` can then name it.
        claim: { fill: "private", rejects: ["Chain.java:6"] }
      - text: no modifier
        misconception: default-is-private
        why: "`Meddler` is in the same package, so it would get in."
        claim: { fill: "", rejects: ["Chain.java:6"] }
      - text: "`final`"
        why: "`final` stops subclasses. It does not hide the name."
        claim: { fill: "final", rejects: ["Chain.java:6"] }

  - id: interface-methods-are-public
    topics: [interfaces, overriding]
    language: java
    prompt: Which modifier compiles in the blank?
    files:
      Alarm.java: |
        interface Noisy {
            void sound();
        }
        public class Alarm implements Noisy {
            ___ void sound() { }
        }
    options:
      - text: "`private`"
        misconception: override-may-narrow
        why: Anyone who holds a `Noisy` must be able to call it.
        claim: { fill: "private", compiles: true }
      - text: "`protected`"
        misconception: override-may-narrow
        why: That is narrower than the interface's method, which is public.
        claim: { fill: "protected", compiles: true }
      - text: no modifier
        misconception: override-may-narrow
        why: It looks the same as in the interface, but in a class no modifier means package-private.
        claim: { fill: "", compiles: true }
      - text: "`public`"
        correct: true
        why: A method of an interface is public without saying so, and the class must keep it public.
        claim: { fill: "public", compiles: true }

  - id: interface-field-is-a-constant
    topics: [interfaces, immutability]
    language: java
    prompt: Exactly which lines of `Racer.java` does the compiler refuse?
    files:
      rules/Limits.java: |
        package rules;
        public interface Limits {
            int SPEED = 50;
        }
      road/Racer.java: |
        package road;
        import rules.Limits;
        class Racer {
            int read() { return Limits.SPEED; }
            void raise() { Limits.SPEED = 200; }
        }
    options:
      - text: Lines 4 and 5
        why: In an interface, no modifier means public, so other packages may read it.
        claim: { rejects: ["road/Racer.java:4", "road/Racer.java:5"] }
      - text: "None: it compiles"
        why: The field is final without saying so.
        claim: { compiles: true }
      - text: Line 5 only
        correct: true
        why: A field of an interface is always public, static and final.
        claim: { rejects: ["road/Racer.java:5"] }

  - id: variable-type-limits-calls
    topics: [interfaces]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Meter.java: |
        interface Gauge { int read(); }
        public class Meter implements Gauge {
            private int units = 12;
            public int read() { return units; }
            public void reset() { units = 0; }
        }
        class Tenant {
            void use(Gauge meter) { ___ }
        }
    options:
      - text: "`((Meter) meter).units = 0;`"
        why: A cast changes the type you see. It does not open private members.
        claim: { fill: "((Meter) meter).units = 0;", compiles: true }
      - text: "`meter.reset();`"
        why: The compiler goes by the variable's type, and `Gauge` has no `reset`.
        claim: { fill: "meter.reset();", compiles: true }
      - text: "`((Meter) meter).reset();`"
        correct: true
        why: "`Meter` is accessible, so a cast gets round the interface. To prevent that, hide the class."
        claim: { fill: "((Meter) meter).reset();", compiles: true }
      - text: "`meter.read();`"
        correct: true
        why: The interface declares `read`.
        claim: { fill: "meter.read();", compiles: true }

  - id: hidden-class-through-interface
    topics: [interfaces, public]
    language: java
    prompt: "`Loud` is hidden in its package. What happens when you compile and run this?"
    files:
      talk/Voice.java: |
        package talk;
        public interface Voice {
            String say();
            static Voice create() { return new Loud(); }
        }
        class Loud implements Voice { public String say() { return "HI"; } }
      app/Main.java: |
        package app;
        public class Main {
            public static void main(String[] args) {
                System.out.println(talk.Voice.create().say());
            }
        }
    options:
      - text: The compiler refuses line 4 of Voice.java
        why: "`Voice` is in `talk`, so it may use `Loud`, and it returns it under a public type."
        claim: { rejects: ["talk/Voice.java:4"] }
      - text: It prints `HI`
        correct: true
        why: "`Main` calls `say` through the public interface, and never needs to name the class."
        claim: { prints: "HI" }
      - text: The compiler refuses line 4 of Main.java
        why: "`create` returns a `Voice`, and both it and `say` are public, being in an interface."
        claim: { rejects: ["app/Main.java:4"] }

  - id: cast-to-hidden-implementation
    topics: [interfaces, public]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      store/Cache.java: |
        package store;
        public interface Cache {
            int size();
            static Cache create() { return new Memory(); }
        }
        class Memory implements Cache {
            public int size() { return 0; }
            public void wipe() { }
        }
      app/Client.java: |
        package app;
        import store.*;
        class Client { void use(Cache cache) { ___ } }
    options:
      - text: "`new Memory().size();`"
        misconception: import-grants-access
        why: The star import does not open a package-private class.
        claim: { fill: "new Memory().size();", compiles: true }
      - text: "`cache.size();`"
        correct: true
        why: It is part of the public interface.
        claim: { fill: "cache.size();", compiles: true }
      - text: "`cache.wipe();`"
        why: "`Cache` declares no `wipe`, whatever the object behind it can do."
        claim: { fill: "cache.wipe();", compiles: true }
      - text: "`((Memory) cache).wipe();`"
        misconception: public-member-hidden-class
        why: A cast must name the class, and `Memory` is hidden. Its public method is out of reach.
        claim: { fill: "((Memory) cache).wipe();", compiles: true }

  - id: what-an-interface-may-declare
    topics: [interfaces]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Greeter.java: |
        public interface Greeter {
            default String greet() { return "Hello"; }
            ___
        }
    options:
      - text: "`protected String name();`"
        why: The methods of an interface are public or private, never protected.
        claim: { fill: "protected String name();", compiles: true }
      - text: "`String name();`"
        correct: true
        why: "This is the usual kind: public, and left for classes to implement."
        claim: { fill: "String name();", compiles: true }
      - text: "`private int calls = 0;`"
        why: An interface holds no hidden state. Its fields are all public constants.
        claim: { fill: "private int calls = 0;", compiles: true }
      - text: '`private String pad(String s) { return " " + s; }`'
        correct: true
        why: An interface may have private methods, as helpers for its default methods.
        claim: { fill: "private String pad(String s) { return \" \" + s; }", compiles: true }

  - id: builder-calls-private-constructor
    topics: [nested-types, constructors]
    language: java
    prompt: Exactly which lines does the compiler refuse?
    files:
      Burger.java: |
        public class Burger {
            private final int layers;
            private Burger(Builder b) { layers = b.layers; }
            public static class Builder {
                private int layers = 1;
                public Burger build() { return new Burger(this); }
            }
        }
        class Diner {
            Burger one = new Burger.Builder().build();
            Burger two = new Burger(new Burger.Builder());
        }
    options:
      - text: Lines 10 and 11
        why: "`Builder` and `build` are public, and the builder has a free public constructor."
        claim: { rejects: ["Burger.java:10", "Burger.java:11"] }
      - text: Lines 6 and 11
        misconception: private-per-object
        why: "`Builder` is nested in `Burger`, so it may call the private constructor."
        claim: { rejects: ["Burger.java:6", "Burger.java:11"] }
      - text: Lines 3, 6 and 11
        misconception: private-per-object
        why: A class and its nested class share their private members, in both directions.
        claim: { rejects: ["Burger.java:3", "Burger.java:6", "Burger.java:11"] }
      - text: Line 11 only
        correct: true
        why: The constructor is private, so outsiders must go through `build`.
        claim: { rejects: ["Burger.java:11"] }

  - id: reused-builder-alters-product
    topics: [nested-types, leaks]
    language: java
    prompt: The builder is used again after `build`. What does this print?
    files:
      Trip.java: |
        import java.util.*;
        public class Trip {
            private final List<String> stops;
            private Trip(List<String> stops) { this.stops = stops; }
            static class Builder {
                private final List<String> stops = new ArrayList<>();
                Builder via(String s) { stops.add(s); return this; }
                Trip build() { return new Trip(stops); }
            }
            public static void main(String[] args) {
                Builder builder = new Builder().via("Oslo");
                Trip first = builder.build();
                builder.via("Rome");
                System.out.println(first.stops);
            }
        }
    options:
      - text: It prints `[Rome]`
        why: "`build` does not empty the builder, so Oslo is still there."
        claim: { prints: "[Rome]" }
      - text: It prints `[Oslo, Rome]`
        correct: true
        why: The trip and the builder share one list. The constructor should store `List.copyOf(stops)`.
        claim: { prints: "[Oslo, Rome]" }
      - text: It prints `[Oslo]`
        misconception: assignment-copies
        why: Passing the list to the constructor did not copy it.
        claim: { prints: "[Oslo]" }
      - text: It throws `UnsupportedOperationException`
        misconception: final-freezes-object
        why: Both fields are final, but the list they share is an ordinary `ArrayList`.
        claim: { throws: UnsupportedOperationException }

  - id: why-return-an-interface
    topics: [interfaces, design]
    language: java
    prompt: >-
      `Queues.create()` returns the public interface `Queue`. The class behind it is package-private. What does the
      author gain?
    options:
      - text: Other packages cannot write their own kind of `Queue`
        why: Anyone may implement an ordinary public interface.
      - text: The queues that it returns become immutable
        why: If the interface has methods that change the queue, callers can use them.
      - text: The class can be replaced without breaking callers
        correct: true
        why: No other package can name it, so none can depend on it.
      - text: The class's methods no longer have to be public
        misconception: override-may-narrow
        why: Those that implement the interface must be public, even in a hidden class.
