title: final and immutability
questions:
  - id: private-fields-still-mutable
    topics: [immutability, private]
    language: java
    prompt: "`Tally` has only private fields and no setter. What happens when you run this?"
    files:
      Main.java: |
        class Tally {
            private int marks;
            public int next() { marks++; return marks; }
        }
        public class Main {
            public static void main(String[] args) {
                Tally tally = new Tally();
                System.out.println(tally.next() + " " + tally.next());
            }
        }
    options:
      - text: It prints `1 2`
        correct: true
        why: "`next` changes the object. A method need not be called `set` to do that."
        claim: { prints: "1 2" }
      - text: The compiler refuses line 3
        misconception: private-means-constant
        why: It takes `final` to forbid assignment. `private` only limits who may do it.
        claim: { rejects: ["Main.java:3"] }
      - text: It prints `1 1`
        misconception: private-makes-immutable
        why: The tally remembers the first call. Private state is hidden, not frozen.
        claim: { prints: "1 1" }

  - id: final-field-in-a-setter
    topics: [immutability]
    language: java
    prompt: Exactly which lines does the compiler refuse?
    files:
      Passport.java: |
        public class Passport {
            private final String number;
            private String holder;
            public Passport(String n) { number = n; }
            public void renumber(String n) { number = n; }
            public void rename(String h) { holder = h; }
        }
    options:
      - text: Lines 4 and 5
        why: The constructor is exactly where a final field with no starting value must be assigned.
        claim: { rejects: ["Passport.java:4", "Passport.java:5"] }
      - text: Line 5 only
        correct: true
        why: A final field is assigned once, while the object is being built. No method may assign it.
        claim: { rejects: ["Passport.java:5"] }
      - text: Lines 5 and 6
        misconception: private-means-constant
        why: "`holder` is private but not final, so the class may change it."
        claim: { rejects: ["Passport.java:5", "Passport.java:6"] }
      - text: "None: it compiles"
        why: "`final` binds the class's own methods as well as outsiders."
        claim: { compiles: true }

  - id: ignored-result-of-wither
    topics: [immutability]
    language: java
    prompt: What does this print?
    files:
      Main.java: |
        final class Price {
            private final int cents;
            public Price(int cents) { this.cents = cents; }
            public Price plus(int more) { return new Price(cents + more); }
            public int cents() { return cents; }
        }
        public class Main {
            public static void main(String[] args) {
                Price a = new Price(100);
                a.plus(20);
                Price b = a.plus(5);
                System.out.println(a.cents() + " " + b.cents());
            }
        }
    options:
      - text: It prints `100 105`
        correct: true
        why: "`plus` returns a new price and leaves `a` alone. The first result is thrown away."
        claim: { prints: "100 105" }
      - text: It prints `100 125`
        why: "`b` is built from `a`, which is still 100."
        claim: { prints: "100 125" }
      - text: It prints `125 125`
        why: That is how a mutable price that returned itself would behave. This one never changes.
        claim: { prints: "125 125" }
      - text: It prints `120 125`
        why: "`a.plus(20)` does not change `a`. It makes a new price, which nobody keeps."
        claim: { prints: "120 125" }

  - id: what-final-class-means
    topics: [immutability]
    language: java
    prompt: What does `final` do in `public final class Money`?
    options:
      - text: A `Money` object cannot be changed
        misconception: final-freezes-object
        why: That depends on its fields and methods. `StringBuilder` is a final class, and changes all the time.
      - text: Every field of `Money` becomes final
        why: Each field needs its own `final`. A final class can be as mutable as any other.
      - text: No class can extend `Money`
        correct: true
        why: So no subclass can add changing state and pass itself off as a `Money`.
      - text: Only one `Money` can be created
        why: The number of objects is controlled with a private constructor, not with `final`.

  - id: final-reference-mutable-object
    topics: [immutability]
    language: java
    prompt: What happens when you compile and run this?
    files:
      Note.java: |
        public class Note {
            private final StringBuilder text = new StringBuilder("tea");
            public void extend() { text.append("pot"); }
            public static void main(String[] args) {
                Note note = new Note();
                note.extend();
                System.out.println(note.text);
            }
        }
    options:
      - text: It prints `tea`
        misconception: final-freezes-object
        why: "`append` changes the builder, whether or not the field that refers to it is final."
        claim: { prints: "tea" }
      - text: The compiler refuses line 3
        misconception: final-freezes-object
        why: "`final` forbids `text = ...`. It does not stop calls on the object."
        claim: { rejects: ["Note.java:3"] }
      - text: It prints `teapot`
        correct: true
        why: "`text` still refers to the same object. It is that object which has changed."
        claim: { prints: "teapot" }

  - id: final-array-what-compiles
    topics: [immutability]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Lock.java: |
        public class Lock {
            private final int[] code = {1, 2, 3};
            public void tamper() {
                ___
            }
        }
    options:
      - text: "`code[0] = 9;`"
        correct: true
        why: The elements of an array are never final, even when the field is.
        claim: { fill: "code[0] = 9;", compiles: true }
      - text: "`code = new int[] {9, 9, 9};`"
        why: This would make the field refer to another array, which is what `final` forbids.
        claim: { fill: "code = new int[] {9, 9, 9};", compiles: true }
      - text: "`java.util.Arrays.fill(code, 0);`"
        correct: true
        why: This changes what is in the array. The field still refers to the same one.
        claim: { fill: "java.util.Arrays.fill(code, 0);", compiles: true }
      - text: "`code = null;`"
        why: Storing `null` is an assignment to the final field too.
        claim: { fill: "code = null;", compiles: true }

  - id: reassign-variable-of-immutable
    topics: [immutability]
    language: java
    prompt: "`String` is immutable. What happens when you compile and run this?"
    files:
      Main.java: |
        public class Main {
            public static void main(String[] args) {
                String word = "sun";
                String saved = word;
                word = word + "set";
                System.out.println(saved + " " + word);
            }
        }
    options:
      - text: It prints `sunset sunset`
        why: Nothing can change the string "sun". That is why it is safe for two variables to share it.
        claim: { prints: "sunset sunset" }
      - text: The compiler refuses line 5
        why: The object is immutable, but the variable is not final, so it may refer to another.
        claim: { rejects: ["Main.java:5"] }
      - text: It prints `sun sun`
        why: "`+` makes a new string, and the assignment stores it in `word`."
        claim: { prints: "sun sun" }
      - text: It prints `sun sunset`
        correct: true
        why: "`word` now refers to a new string. The old one, which `saved` refers to, is unchanged."
        claim: { prints: "sun sunset" }

  - id: modifiers-a-local-may-take
    topics: [immutability, private]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Shipping.java: |
        public class Shipping {
            public int cost(int kilos) {
                ___ int rate = 4;
                return kilos * rate;
            }
        }
    options:
      - text: "`private`"
        misconception: locals-take-modifiers
        why: Access modifiers belong to types and their members, never to local variables.
        claim: { fill: "private", compiles: true }
      - text: "`private final`"
        misconception: locals-take-modifiers
        why: Right for a field, but a local cannot be `private`.
        claim: { fill: "private final", compiles: true }
      - text: "`final`"
        correct: true
        why: A local may be final. That is about assignment, not about access.
        claim: { fill: "final", compiles: true }
      - text: no modifier
        correct: true
        why: A plain local is visible to the end of its block, and nowhere else.
        claim: { fill: "", compiles: true }

  - id: final-field-left-unset
    topics: [immutability, constructors]
    language: java
    prompt: Which bodies for the second constructor compile?
    files:
      Seat.java: |
        public class Seat {
            private final int row;
            public Seat(int row) { this.row = row; }
            public Seat() { ___ }
        }
    options:
      - text: "`this(1); row = 2;`"
        why: "`this(1)` has already assigned `row`, and once is the limit."
        claim: { fill: "this(1); row = 2;", compiles: true }
      - text: "`this(1);`"
        correct: true
        why: It hands over to the other constructor, which assigns `row` once.
        claim: { fill: "this(1);", compiles: true }
      - text: an empty body
        why: A final field does not fall back on 0. Every constructor must see that it is assigned.
        claim: { fill: "", compiles: true }
      - text: "`row = 1;`"
        correct: true
        why: Each constructor may assign the final field for itself.
        claim: { fill: "row = 1;", compiles: true }

  - id: factory-is-the-only-way-in
    topics: [constructors, immutability]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Main.java: |
        final class Angle {
            public static final Angle RIGHT = new Angle(90);
            private final int degrees;
            private Angle(int degrees) { this.degrees = degrees; }
            public static Angle of(int d) { return new Angle(d % 360); }
        }
        public class Main {
            public static void main(String[] args) {
                Angle angle = ___;
            }
        }
    options:
      - text: "`new Angle(400)`"
        why: The constructor is private, so nobody can skip the factory's `% 360`.
        claim: { fill: "new Angle(400)", compiles: true }
      - text: "`Angle.of(400)`"
        correct: true
        why: The static factory is public, and being inside `Angle` it may call the private constructor.
        claim: { fill: "Angle.of(400)", compiles: true }
      - text: "`new Angle()`"
        misconception: default-constructor-survives
        why: A private constructor is still a declared one, so no free constructor is supplied.
        claim: { fill: "new Angle()", compiles: true }
      - text: "`Angle.RIGHT`"
        correct: true
        why: The class made this instance itself, and shares it through a public constant.
        claim: { fill: "Angle.RIGHT", compiles: true }

  - id: factory-shares-an-instance
    topics: [constructors, immutability]
    language: java
    prompt: "`==` asks whether two references lead to the same object. What does this print?"
    files:
      Main.java: |
        final class Score {
            private static final Score ZERO = new Score(0);
            private final int points;
            private Score(int points) { this.points = points; }
            public static Score of(int p) {
                return p == 0 ? ZERO : new Score(p);
            }
        }
        public class Main {
            public static void main(String[] args) {
                System.out.print((Score.of(0) == Score.of(0)) + " ");
                System.out.print(Score.of(7) == Score.of(7));
            }
        }
    options:
      - text: It prints `false false`
        misconception: assignment-copies
        why: Returning `ZERO` does not copy it. Unlike `new`, a factory can hand out an object it already has.
        claim: { prints: "false false" }
      - text: It prints `true true`
        why: The two sevens hold the same number, but they are two objects.
        claim: { prints: "true true" }
      - text: It prints `true false`
        correct: true
        why: Zero is always the one shared object. Each 7 is made afresh.
        claim: { prints: "true false" }
    explanation: Sharing is safe only because nobody can change a `Score`.

  - id: which-class-is-immutable
    topics: [immutability]
    language: java
    prompt: >-
      Each of these classes is final, and has just a constructor and the members listed. Which is immutable?
    options:
      - text: A `private final int[]`, and a method that sets an element
        misconception: final-freezes-object
        why: The field keeps the same array, but the array's contents change.
      - text: A `private StringBuilder`, and a method that returns it
        misconception: private-makes-immutable
        why: Whoever gets the builder can call `append` on it, and so change the object.
      - text: A `private int`, and a public method that adds one to it
        misconception: private-makes-immutable
        why: Anyone can change the object by calling the method.
      - text: A `private final String`, and a method that returns it
        correct: true
        why: The field cannot be reassigned, and a `String` cannot be changed by whoever gets it.
