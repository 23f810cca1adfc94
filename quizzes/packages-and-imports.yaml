title: Packages and imports
questions:
  - id: where-a-source-file-goes
    topics: [packages]
    language: java
    prompt: >-
      A file begins `package zoo.birds;` and declares `public class Owl`. Under the source root, where does it belong?
    options:
      - text: "`zoo/birds/Owl/Owl.java`"
        why: A class gets a file, not a folder. This path would suit the package `zoo.birds.Owl`.
      - text: "`zoo/birds.java`"
        why: "`birds` is part of the package, so it is a folder. The file takes the class's name."
      - text: "`zoo.birds/Owl.java`"
        why: The dots in a package name stand for nested folders.
      - text: "`zoo/birds/Owl.java`"
        correct: true
        why: Each part of the package name is a folder, and the file is named after its public class.

  - id: public-class-names-its-file
    topics: [packages, public]
    language: java
    prompt: Which of these compiles in the blank?
    files:
      music/Piano.java: |
        package music;

        public class Piano { }
        ___
    options:
      - text: "`class Pedal { }`"
        correct: true
        why: A file may hold further classes, as long as they are not public.
        claim: { fill: "class Pedal { }", compiles: true }
      - text: "`import java.util.List;`"
        why: Imports go after the package line and before the first class.
        claim: { fill: "import java.util.List;", compiles: true }
      - text: "`private class Pedal { }`"
        why: A top-level class is either public or has no modifier. It has no enclosing class to be private to.
        claim: { fill: "private class Pedal { }", compiles: true }
      - text: "`public class Pedal { }`"
        why: "A public top-level class needs a file of its own name: `Pedal.java`."
        claim: { fill: "public class Pedal { }", compiles: true }

  - id: full-name-needs-no-import
    topics: [packages]
    language: java
    prompt: "`Main` has no imports. Which of these compile in the blank?"
    files:
      maps/Compass.java: |
        package maps;
        public class Compass { }
      app/Main.java: |
        package app;
        public class Main {
            private Object tool = ___;
        }
    options:
      - text: "`new app.Compass()`"
        why: "`Compass` belongs to the package that its own file declares, which is `maps`."
        claim: { fill: "new app.Compass()", compiles: true }
      - text: '`new String("north")`'
        correct: true
        why: "`String` is in `java.lang`, which every file imports automatically."
        claim: { fill: "new String(\"north\")", compiles: true }
      - text: "`new maps.Compass()`"
        correct: true
        why: The full name of a public class works anywhere, with no import.
        claim: { fill: "new maps.Compass()", compiles: true }
      - text: "`new Compass()`"
        why: The short name is looked for in `app`, in the imports and in `java.lang`. It is in none of them.
        claim: { fill: "new Compass()", compiles: true }

  - id: same-package-needs-no-import
    topics: [packages]
    language: java
    prompt: There is no import here. What happens when you compile and run this?
    files:
      farm/Hen.java: |
        package farm;
        public class Hen {
            public String speak() { return "cluck"; }
        }
      farm/Main.java: |
        package farm;
        public class Main {
            public static void main(String[] args) {
                Hen hen = new Hen();
                System.out.println(hen.speak());
            }
        }
    options:
      - text: It prints `cluck`
        correct: true
        why: Classes of one package know each other by their short names.
        claim: { prints: "cluck" }
      - text: The compiler refuses line 5 of Main.java
        why: "`speak` is public, and `hen` is a `Hen`."
        claim: { rejects: ["farm/Main.java:5"] }
      - text: The compiler refuses line 4 of Main.java
        why: An import is needed only for a class of another package, not for one in another file.
        claim: { rejects: ["farm/Main.java:4"] }

  - id: import-does-not-open-private
    topics: [packages, private]
    language: java
    prompt: Exactly which lines of `Guest.java` does the compiler refuse?
    files:
      hotel/Safe.java: |
        package hotel;
        public class Safe {
            private int code = 1234;
        }
      street/Guest.java: |
        package street;
        import hotel.Safe;
        public class Guest {
            private Safe safe = new Safe();
            public int peek() { return safe.code; }
        }
    options:
      - text: Lines 2, 4 and 5
        why: The class is public, so any package may import it and use it. Only its field is private.
        claim: { rejects: ["street/Guest.java:2", "street/Guest.java:4", "street/Guest.java:5"] }
      - text: Lines 4 and 5
        why: A public class that declares no constructor is given a public one.
        claim: { rejects: ["street/Guest.java:4", "street/Guest.java:5"] }
      - text: "None: it compiles"
        misconception: import-grants-access
        why: An import shortens a name. It opens nothing.
        claim: { compiles: true }
      - text: Line 5 only
        correct: true
        why: The import lets `Guest` write `Safe` for `hotel.Safe`. The field is as private as ever.
        claim: { rejects: ["street/Guest.java:5"] }

  - id: star-import-skips-subpackages
    topics: [packages]
    language: java
    prompt: Which imports, in the blank, let this compile?
    files:
      game/items/Sword.java: |
        package game.items;
        public class Sword { }
      app/Hero.java: |
        package app;
        ___
        public class Hero {
            private Sword sword = new Sword();
        }
      game/World.java: |
        package game;
        public class World { }
    options:
      - text: "`import game.*;`"
        misconception: subpackage-is-inside
        why: This covers `World`. `game.items` is a separate package, and the star does not reach it.
        claim: { fill: "import game.*;", compiles: true }
      - text: "`import game.items.*;`"
        correct: true
        why: The star covers the accessible classes of `game.items`.
        claim: { fill: "import game.items.*;", compiles: true }
      - text: "`import game.items;`"
        why: An import names a class, or ends in a star. A package alone will not do.
        claim: { fill: "import game.items;", compiles: true }
      - text: "`import game.items.Sword;`"
        correct: true
        why: This imports the one class by its full name.
        claim: { fill: "import game.items.Sword;", compiles: true }

  - id: hidden-helper-behind-public-class
    topics: [public, packages]
    language: java
    prompt: "`Grinder` is not public. What happens when you compile and run this?"
    files:
      cafe/Machine.java: |
        package cafe;
        public class Machine {
            public String brew() { return new Grinder().grind(); }
        }
        class Grinder {
            public String grind() { return "coffee"; }
        }
      app/Main.java: |
        package app;
        public class Main {
            public static void main(String[] args) {
                System.out.println(new cafe.Machine().brew());
            }
        }
    options:
      - text: It prints `coffee`
        correct: true
        why: "`Main` uses only the public `Machine`, which uses the helper on its behalf."
        claim: { prints: "coffee" }
      - text: The compiler refuses line 4 of Main.java
        why: The compiler checks what `Main` names, not what `brew` goes on to use.
        claim: { rejects: ["app/Main.java:4"] }
      - text: The compiler refuses line 3 of Machine.java
        misconception: default-is-private
        why: A class with no modifier is open to its whole package, and `Machine` is in it.
        claim: { rejects: ["cafe/Machine.java:3"] }

  - id: import-of-a-hidden-class
    topics: [public, packages]
    language: java
    prompt: Which modifier, in the blank, lets `Customer` compile?
    files:
      bakery/Oven.java: |
        package bakery;
        ___ class Oven { }
      street/Customer.java: |
        package street;
        import bakery.Oven;
        public class Customer {
            private Oven oven;
        }
    options:
      - text: "`final`"
        misconception: default-is-public
        why: "`final` is not an access modifier. The class would still be hidden in its package."
        claim: { fill: "final", compiles: true }
      - text: "`public`"
        correct: true
        why: Only a public class can be named from another package.
        claim: { fill: "public", compiles: true }
      - text: "`private`"
        why: A top-level class cannot be private.
        claim: { fill: "private", compiles: true }
      - text: no modifier
        misconception: import-grants-access
        why: The class would be for `bakery` alone, and the import itself would be refused.
        claim: { fill: "", compiles: true }

  - id: two-classes-one-short-name
    topics: [packages]
    language: java
    prompt: Two packages each have a public class `Bat`. Which imports, in the blank, let this compile?
    files:
      zoo/Bat.java: |
        package zoo;
        public class Bat { }
      sport/Bat.java: |
        package sport;
        public class Bat { }
      Shed.java: |
        ___
        public class Shed { private Bat bat; }
    options:
      - text: "`import sport.Bat;`"
        correct: true
        why: The short name now means one class. The other is still there as `zoo.Bat`.
        claim: { fill: "import sport.Bat;", compiles: true }
      - text: "`import zoo.*; import sport.Bat;`"
        correct: true
        why: An import by name wins over a star.
        claim: { fill: "import zoo.*; import sport.Bat;", compiles: true }
      - text: "`import zoo.Bat; import sport.Bat;`"
        why: One short name cannot be imported for two classes.
        claim: { fill: "import zoo.Bat; import sport.Bat;", compiles: true }
      - text: "`import zoo.*; import sport.*;`"
        why: Both stars offer a `Bat`, so the short name is ambiguous.
        claim: { fill: "import zoo.*; import sport.*;", compiles: true }

  - id: where-javac-d-writes
    topics: [packages]
    language: java
    prompt: >-
      `src/shop/Cart.java` begins `package shop;`. Which file does `javac -d out src/shop/Cart.java` write?
    options:
      - text: "`out/shop/Cart.class`"
        correct: true
        why: "`-d` names the root for class files, and javac makes the package's folders under it."
      - text: "`out/Cart.class`"
        why: The package becomes a folder, so that `java` can find the class by its full name.
      - text: "`src/shop/Cart.class`"
        why: That is where it goes when you leave out `-d`.
      - text: "`out/src/shop/Cart.class`"
        why: The folders come from the package name, not from the path of the source file.

  - id: run-with-the-class-path
    topics: [packages]
    language: java
    prompt: The class `shop.Main` has been compiled to `out/shop/Main.class`. Which command runs it?
    options:
      - text: "`java -cp out Main`"
        why: This looks for `out/Main.class`. The package is part of the name.
      - text: "`java -cp out/shop Main`"
        why: The file is found, but the class in it is `shop.Main`, not `Main`, so it is rejected.
      - text: "`java -cp out/shop shop.Main`"
        why: This looks for `out/shop/shop/Main.class`.
      - text: "`java -cp out shop.Main`"
        correct: true
        why: The class path names the root folder, and the class goes by its full name.

  - id: one-public-class-per-feature
    topics: [public, design]
    language: java
    prompt: >-
      The package `pdf` has `Exporter`, which other packages call, and three helper classes that only `Exporter` uses.
      Which should be public?
    options:
      - text: None, as callers can import what they need
        misconception: import-grants-access
        why: A class that is not public cannot be imported by another package.
      - text: All four, or `Exporter` could not use the others
        misconception: default-is-private
        why: Classes of one package can use each other without being public.
      - text: "`Exporter` alone"
        correct: true
        why: The helpers can then be renamed, merged or deleted without touching any other package.
      - text: All four, as each is in a file of its own
        why: A public class needs its own file, but a class in its own file need not be public.
