title: Records, enums and sealed types
questions:
  - id: what-a-record-offers
    topics: [closed-types, accessors]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      Main.java: |
        record Size(int width, int height) { }
        public class Main {
            void use(Size size) {
                ___
            }
        }
    options:
      - text: "`int w = size.width;`"
        why: The field is private to the record, and `Main` is outside it.
        claim: { fill: "int w = size.width;", compiles: true }
      - text: "`int w = size.getWidth();`"
        why: Records do not follow the bean convention. The accessor is `width()`.
        claim: { fill: "int w = size.getWidth();", compiles: true }
      - text: "`size.setWidth(3);`"
        why: A record has no setters. To change a value, make a new record.
        claim: { fill: "size.setWidth(3);", compiles: true }
      - text: "`int w = size.width();`"
        correct: true
        why: A record has a public accessor named after each component.
        claim: { fill: "int w = size.width();", compiles: true }

  - id: record-fields-are-final
    topics: [closed-types, immutability]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Lap.java: |
        public record Lap(int seconds) {
            ___
        }
    options:
      - text: "`void slow() { seconds++; }`"
        why: The fields of a record are final, even to its own methods.
        claim: { fill: "void slow() { seconds++; }", compiles: true }
      - text: "`private int penalty;`"
        why: A record can have no instance fields besides its components, so it has no hidden state.
        claim: { fill: "private int penalty;", compiles: true }
      - text: "`Lap slower() { return new Lap(seconds + 1); }`"
        correct: true
        why: A record may have methods, and a change returns a new record.
        claim: { fill: "Lap slower() { return new Lap(seconds + 1); }", compiles: true }
      - text: "`static final int LIMIT = 600;`"
        correct: true
        why: Static fields are allowed. They are not part of any lap's state.
        claim: { fill: "static final int LIMIT = 600;", compiles: true }

  - id: enum-instances-are-fixed
    topics: [closed-types, constructors]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Main.java: |
        enum Coin {
            DIME(10), QUARTER(25);
            private final int cents;
            Coin(int cents) { this.cents = cents; }
            int cents() { return cents; }
        }
        public class Main {
            Object value = ___;
        }
    options:
      - text: "`Coin.QUARTER.cents()`"
        correct: true
        why: An enum may have methods, and this one is open to the package.
        claim: { fill: "Coin.QUARTER.cents()", compiles: true }
      - text: "`Coin.DIME`"
        correct: true
        why: The constants are public, and are the only coins there will ever be.
        claim: { fill: "Coin.DIME", compiles: true }
      - text: "`Coin.DIME.cents`"
        why: The field is private to `Coin`, as in any class.
        claim: { fill: "Coin.DIME.cents", compiles: true }
      - text: "`new Coin(3)`"
        why: An enum's constructor is private even with no modifier, and `new` is never allowed on an enum.
        claim: { fill: "new Coin(3)", compiles: true }

  - id: compact-constructor-adjusts
    topics: [closed-types, validation]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Volume.java: |
        public record Volume(int level) {
            public Volume {
                if (level < 0) throw new IllegalArgumentException();
                level = Math.min(level, 10);
            }
            public static void main(String[] args) {
                System.out.println(new Volume(15).level());
            }
        }
    options:
      - text: It prints `0`
        why: You need not write `this.level = level`. The compiler adds it.
        claim: { prints: "0" }
      - text: The compiler refuses line 4
        why: Here `level` is the parameter, which may be assigned. The final field is `this.level`.
        claim: { rejects: ["Volume.java:4"] }
      - text: It prints `15`
        why: The field takes the parameter's last value, not its first.
        claim: { prints: "15" }
      - text: It prints `10`
        correct: true
        why: A compact constructor works on the parameters. The fields are assigned from them when it ends.
        claim: { prints: "10" }

  - id: record-cannot-keep-a-secret
    topics: [closed-types, design]
    language: java
    prompt: Which of these is a poor fit for a record?
    options:
      - text: A pair of results returned from a method
        why: A small record is a good way to return two values.
      - text: A date range whose start must not follow its end
        why: A compact constructor can check that, and the fields never change afterwards.
      - text: A login that must never reveal its password
        correct: true
        why: Every component gets a public accessor, and shows in the default `toString`. Use a class.
      - text: A map position with a latitude and a longitude
        why: This is plain data that is meant to be read, which is what records are for.

  - id: record-shares-its-list
    topics: [closed-types, leaks]
    language: java
    prompt: What happens when you run this?
    files:
      Main.java: |
        import java.util.*;
        record Recipe(List<String> steps) { }
        public class Main {
            public static void main(String[] args) {
                Recipe recipe = new Recipe(new ArrayList<>());
                recipe.steps().add("burn");
                System.out.println(recipe.steps());
            }
        }
    options:
      - text: The compiler refuses line 6
        misconception: private-makes-immutable
        why: The line calls a public accessor and then a method of `List`. Both are allowed.
        claim: { rejects: ["Main.java:6"] }
      - text: It prints `[burn]`
        correct: true
        why: A record is only shallowly immutable. Its accessor returns the very list it was given.
        claim: { prints: "[burn]" }
      - text: It throws `UnsupportedOperationException`
        misconception: final-freezes-object
        why: The field is final, but the list is still an `ArrayList`.
        claim: { throws: UnsupportedOperationException }
      - text: It prints `[]`
        misconception: assignment-copies
        why: A record copies nothing unless you write the copy.
        claim: { prints: "[]" }

  - id: record-copy-on-the-way-in
    topics: [closed-types, leaks]
    language: java
    prompt: The caller attacks twice. With which of these in the blank does the program still print `[a]`?
    files:
      Tags.java: |
        import java.util.*;
        public record Tags(List<String> all) {
            public Tags { all = ___; }
            public static void main(String[] args) {
                List<String> mine = new ArrayList<>(List.of("a"));
                Tags tags = new Tags(mine);
                mine.add("b");
                try { tags.all().add("c"); } catch (RuntimeException e) { }
                System.out.println(tags.all());
            }
        }
    options:
      - text: "`List.copyOf(all)`"
        correct: true
        why: It is a copy, which stops "b", and unmodifiable, which stops "c".
        claim: { fill: "List.copyOf(all)", prints: "[a]" }
      - text: "`Collections.unmodifiableList(all)`"
        misconception: view-is-copy
        why: The view stops "c", but "b" shows through from the caller's list.
        claim: { fill: "Collections.unmodifiableList(all)", prints: "[a]" }
      - text: "`new ArrayList<>(all)`"
        why: The copy stops "b", but the accessor hands that copy out, so "c" gets in.
        claim: { fill: "new ArrayList<>(all)", prints: "[a]" }
      - text: "`all`"
        misconception: assignment-copies
        why: The record shares the caller's list, so both get in.
        claim: { fill: "all", prints: "[a]" }

  - id: record-of-mutable-elements
    topics: [closed-types, leaks]
    language: java
    prompt: The record copies its list. What happens when you run this?
    files:
      Poem.java: |
        import java.util.*;
        public record Poem(List<StringBuilder> lines) {
            public Poem { lines = List.copyOf(lines); }
            public static void main(String[] args) {
                StringBuilder draft = new StringBuilder("rose");
                Poem poem = new Poem(List.of(draft));
                draft.append("bud");
                System.out.println(poem.lines());
            }
        }
    options:
      - text: It prints `[rosebud]`
        correct: true
        why: The record's list holds the caller's own builder. With a `List<String>` the poem would be safe.
        claim: { prints: "[rosebud]" }
      - text: It prints `[rose, bud]`
        why: "`append` lengthens the one builder. It adds nothing to the list."
        claim: { prints: "[rose, bud]" }
      - text: It prints `[rose]`
        misconception: shallow-copy-protects
        why: "`List.copyOf` protects the list, not the objects in it."
        claim: { prints: "[rose]" }
      - text: It throws `UnsupportedOperationException`
        why: "`append` is called on the builder, which knows nothing of the list it is in."
        claim: { throws: UnsupportedOperationException }

  - id: record-accessor-stays-public
    topics: [closed-types, overriding]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Pin.java: |
        public record Pin(int digits) {
            ___
        }
    options:
      - text: "`private int digits() { return digits; }`"
        why: A record's components are its public face. An accessor cannot be hidden.
        claim: { fill: "private int digits() { return digits; }", compiles: true }
      - text: "`private Pin { }`"
        why: >-
          A record's main constructor cannot be narrower than the record, so a factory cannot be the only way in.
        claim: { fill: "private Pin { }", compiles: true }
      - text: "`public Pin { }`"
        correct: true
        why: A compact constructor may be declared, at least as visible as the record.
        claim: { fill: "public Pin { }", compiles: true }
      - text: "`public int digits() { return digits; }`"
        correct: true
        why: You may write an accessor yourself, as long as it is public.
        claim: { fill: "public int digits() { return digits; }", compiles: true }

  - id: enum-with-mutable-field
    topics: [closed-types, immutability]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Main.java: |
        enum Level {
            EASY, HARD;
            int lives = 3;
        }
        public class Main {
            public static void main(String[] args) {
                Level mine = Level.HARD;
                mine.lives = 99;
                System.out.println(Level.HARD.lives + " " + Level.EASY.lives);
            }
        }
    options:
      - text: The compiler refuses line 8
        misconception: final-freezes-object
        why: The constant `HARD` is final, but its field is not.
        claim: { rejects: ["Main.java:8"] }
      - text: It prints `99 99`
        why: "`lives` is not static, so each constant has its own."
        claim: { prints: "99 99" }
      - text: It prints `3 3`
        misconception: assignment-copies
        why: "`mine` is a reference to the one `HARD`, not a copy."
        claim: { prints: "3 3" }
      - text: It prints `99 3`
        correct: true
        why: >-
          There is one `HARD` for the whole program, and it has changed. Make an enum's fields private and final.
        claim: { prints: "99 3" }

  - id: sealed-refuses-a-stranger
    topics: [closed-types]
    language: java
    prompt: Exactly which lines does the compiler refuse?
    files:
      Payment.java: |
        public sealed interface Payment permits Cash, Card { }
        final class Cash implements Payment { }
        record Card(String number) implements Payment { }
        final class Voucher implements Payment { }
        class Till { Payment last = new Cash(); }
    options:
      - text: Lines 3 and 4
        why: "`Card` is permitted, and a record is final without saying so."
        claim: { rejects: ["Payment.java:3", "Payment.java:4"] }
      - text: Lines 4 and 5
        why: Sealing limits who may implement a type, not who may use it.
        claim: { rejects: ["Payment.java:4", "Payment.java:5"] }
      - text: Line 4 only
        correct: true
        why: "`Voucher` is not in the `permits` list. Being in the same file does not help."
        claim: { rejects: ["Payment.java:4"] }
      - text: "None: it compiles"
        why: Only the types that a sealed interface permits may implement it.
        claim: { compiles: true }

  - id: permitted-subclass-must-choose
    topics: [closed-types]
    language: java
    prompt: Which modifiers compile in the blank?
    files:
      Account.java: |
        public sealed class Account permits Savings { }

        ___ class Savings extends Account { }
    options:
      - text: no modifier
        why: "A permitted class must say what happens next: `final`, `sealed` or `non-sealed`."
        claim: { fill: "", compiles: true }
      - text: "`sealed`"
        why: A sealed class needs at least one subclass to permit, and `Savings` has none.
        claim: { fill: "sealed", compiles: true }
      - text: "`non-sealed`"
        correct: true
        why: This is legal, and opens `Savings` to any subclass.
        claim: { fill: "non-sealed", compiles: true }
      - text: "`final`"
        correct: true
        why: The family ends here.
        claim: { fill: "final", compiles: true }

  - id: non-sealed-reopens-the-family
    topics: [closed-types, overriding]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      Piece.java: |
        public sealed class Piece permits King, Pawn { }
        final class King extends Piece { }
        non-sealed class Pawn extends Piece { }
      Dragon.java: |
        final class Dragon extends ___ { }
    options:
      - text: "`Pawn`"
        correct: true
        why: "`non-sealed` lets anyone extend `Pawn`, so a dragon becomes a `Piece` by the back door."
        claim: { fill: "Pawn", compiles: true }
      - text: "`King`"
        why: "`King` is final."
        claim: { fill: "King", compiles: true }
      - text: "`Piece`"
        why: "`Dragon` is not in the `permits` list."
        claim: { fill: "Piece", compiles: true }
    explanation: A sealed family is closed only if every branch ends in a final class, a record or an enum.
