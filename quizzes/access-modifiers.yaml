title: The four access levels
questions:
  - id: order-of-the-four-levels
    topics: [protected, package-private]
    language: java
    prompt: Which list runs from the narrowest access to the widest?
    options:
      - text: no modifier, private, protected, public
        misconception: default-is-private
        why: Nothing is narrower than `private`. No modifier lets in the package.
      - text: private, no modifier, protected, public
        correct: true
        why: Each level lets in everyone that the one before does, and more.
      - text: private, protected, no modifier, public
        misconception: protected-subclasses-only
        why: "`protected` includes the whole package and adds subclasses elsewhere, so it is the wider of the two."
      - text: private, protected, public, no modifier
        misconception: default-is-public
        why: No modifier shuts out other packages, so it is narrower than `protected` and `public`.

  - id: uml-hash-member
    topics: [uml, protected]
    language: java
    prompt: "Which declaration matches the UML line `# fuel: int`?"
    options:
      - text: "`protected int fuel;`"
        correct: true
        why: "`#` is protected."
      - text: "`private int fuel;`"
        why: Private is written `-`.
      - text: "`int fuel;`"
        why: Package-private is written `~`.
      - text: "`public static final int fuel = 0;`"
        why: Public is written `+`, and `#` has nothing to do with constants.

  - id: subclass-and-private-field
    topics: [private, protected]
    language: java
    prompt: Exactly which lines does the compiler refuse?
    files:
      Animal.java: |
        public class Animal {
            private int age;
            protected int legs;
            public int age() { return age; }
        }
        class Horse extends Animal {
            int a() { return age; }
            int b() { return legs; }
            int c() { return age(); }
        }
    options:
      - text: Lines 7 and 9
        why: "`age()` is public, and reads the field from inside `Animal`."
        claim: { rejects: ["Animal.java:7", "Animal.java:9"] }
      - text: "None: it compiles"
        why: "`extends` does not open private members."
        claim: { compiles: true }
      - text: Line 7 only
        correct: true
        why: A horse has an age inside it, but only code in `Animal` may name that field.
        claim: { rejects: ["Animal.java:7"] }
      - text: Lines 7 and 8
        why: A subclass may use a protected member.
        claim: { rejects: ["Animal.java:7", "Animal.java:8"] }

  - id: protected-open-to-package
    topics: [protected]
    language: java
    prompt: "`Vet` does not extend `Pet`. What happens when you compile and run this?"
    files:
      care/Pet.java: |
        package care;
        public class Pet {
            protected int pulse = 80;
        }
      care/Vet.java: |
        package care;
        public class Vet {
            public static void main(String[] args) {
                Pet pet = new Pet();
                pet.pulse = 0;
                System.out.println(pet.pulse);
            }
        }
    options:
      - text: The compiler refuses lines 5 and 6 of Vet.java
        misconception: protected-subclasses-only
        why: Every class in the same package gets in too, subclass or not.
        claim: { rejects: ["care/Vet.java:5", "care/Vet.java:6"] }
      - text: It prints `0`
        correct: true
        why: "`protected` includes package access, and `Vet` is in `care`."
        claim: { prints: "0" }
      - text: The compiler refuses only line 5 of Vet.java
        why: "`protected` does not mean read-only. Access covers reading and writing alike."
        claim: { rejects: ["care/Vet.java:5"] }

  - id: four-fields-from-a-stranger
    topics: [public, protected, package-private]
    language: java
    prompt: "`Tourist` is in another package, and is no subclass. Which of these compiles in the blank?"
    files:
      castle/Castle.java: |
        package castle;
        public class Castle {
            public int gate;
            protected int hall;
            int kitchen;
            private int vault;
        }
      coach/Tourist.java: |
        package coach;
        import castle.Castle;
        class Tourist { int seen = new Castle().___; }
    options:
      - text: "`vault`"
        misconception: import-grants-access
        why: It is private to `Castle`, and importing the class does not change that.
        claim: { fill: "vault", compiles: true }
      - text: "`gate`"
        correct: true
        why: Only public members are open to an unrelated class in another package.
        claim: { fill: "gate", compiles: true }
      - text: "`hall`"
        why: "`protected` needs the same package or a subclass, and `Tourist` has neither."
        claim: { fill: "hall", compiles: true }
      - text: "`kitchen`"
        misconception: default-is-public
        why: No modifier means the package `castle` only.
        claim: { fill: "kitchen", compiles: true }

  - id: four-fields-from-a-subclass
    topics: [protected, package-private]
    language: java
    prompt: "`Kayak` is a subclass in another package. Which of these compile in the blank?"
    files:
      boats/Boat.java: |
        package boats;
        public class Boat {
            public int length;
            protected int draught;
            int berth;
            private int serial;
        }
      hire/Kayak.java: |
        package hire;
        class Kayak extends boats.Boat {
            int read() { return ___; }
        }
    options:
      - text: "`draught`"
        correct: true
        why: "This is what `protected` adds: subclasses in other packages."
        claim: { fill: "draught", compiles: true }
      - text: "`berth`"
        misconception: default-is-public
        why: Package-private stops at the edge of `boats`, even for a subclass.
        claim: { fill: "berth", compiles: true }
      - text: "`length`"
        correct: true
        why: A public member is open to everyone.
        claim: { fill: "length", compiles: true }
      - text: "`serial`"
        why: A private member is closed to subclasses, wherever they are.
        claim: { fill: "serial", compiles: true }

  - id: which-levels-admit-a-neighbour
    topics: [protected, package-private]
    language: java
    prompt: "`Mechanic` is in the same package as `Engine`, and is no subclass. Which modifiers let this compile?"
    files:
      works/Engine.java: |
        package works;
        public class Engine {
            ___ void tune() { }
        }
      works/Mechanic.java: |
        package works;
        class Mechanic {
            void service(Engine engine) { engine.tune(); }
        }
    options:
      - text: "`public`"
        correct: true
        why: Everyone gets in, the package included.
        claim: { fill: "public", compiles: true }
      - text: "`protected`"
        correct: true
        why: Despite its name, `protected` lets in the whole package.
        claim: { fill: "protected", compiles: true }
      - text: no modifier
        correct: true
        why: Package-private is the narrowest level that works here.
        claim: { fill: "", compiles: true }
      - text: "`private`"
        why: Only code inside `Engine` could call it.
        claim: { fill: "private", compiles: true }

  - id: modifiers-for-a-top-level-class
    topics: [public]
    language: java
    prompt: Which modifiers compile in the blank?
    files:
      tools/Hammer.java: |
        package tools;

        ___ class Hammer { }
    options:
      - text: "`private`"
        why: A top-level class has no enclosing class to be private to.
        claim: { fill: "private", compiles: true }
      - text: "`protected`"
        why: "`protected` is about subclasses of an enclosing class, and a top-level class has none."
        claim: { fill: "protected", compiles: true }
      - text: "`public`"
        correct: true
        why: The class is then open to every package.
        claim: { fill: "public", compiles: true }
      - text: no modifier
        correct: true
        why: The class is then for `tools` alone.
        claim: { fill: "", compiles: true }

  - id: where-protected-may-stand
    topics: [protected]
    language: java
    prompt: Which of these compile in the blank?
    files:
      Timer.java: |
        public class Timer {
            ___
        }
    options:
      - text: "`protected static int ticks;`"
        correct: true
        why: Fields take all four levels, static or not.
        claim: { fill: "protected static int ticks;", compiles: true }
      - text: "`void run(protected int laps) { }`"
        misconception: locals-take-modifiers
        why: A parameter is local to its method, so it takes no access modifier.
        claim: { fill: "void run(protected int laps) { }", compiles: true }
      - text: "`protected Timer() { }`"
        correct: true
        why: Constructors take all four access levels.
        claim: { fill: "protected Timer() { }", compiles: true }
      - text: "`void run() { protected int laps = 0; }`"
        misconception: locals-take-modifiers
        why: "`laps` is a local variable. No subclass could ever see it, so it takes no access modifier."
        claim: { fill: "void run() { protected int laps = 0; }", compiles: true }

  - id: narrowest-for-a-foreign-subclass
    topics: [protected, narrowing]
    language: java
    prompt: "`Chart` must be able to call `repaint`, and `Script` must not. Which modifier does that?"
    files:
      ui/Widget.java: |
        package ui;
        public class Widget {
            ___ void repaint() { }
        }
      app/Chart.java: |
        package app;
        class Chart extends ui.Widget {
            void update() { repaint(); }
        }
        class Script { void run(ui.Widget w) { w.repaint(); } }
    options:
      - text: no modifier
        why: Package-private would shut out `Chart` too, since it is not in `ui`.
        claim: { fill: "", rejects: ["app/Chart.java:5"] }
      - text: "`protected`"
        correct: true
        why: It admits the subclass in `app`, but not the other classes there.
        claim: { fill: "protected", rejects: ["app/Chart.java:5"] }
      - text: "`public`"
        why: That admits `Chart`, but `Script` as well.
        claim: { fill: "public", rejects: ["app/Chart.java:5"] }
      - text: "`private`"
        why: That shuts out both.
        claim: { fill: "private", rejects: ["app/Chart.java:5"] }

  - id: private-through-subclass-reference
    topics: [private]
    language: java
    prompt: Inside `Account`, which of these compile in the blank?
    files:
      Account.java: |
        public class Account {
            private int cents;
            int peek(Account other, Savings savings) {
                Account same = savings;
                return ___;
            }
        }
        class Savings extends Account { }
    options:
      - text: "`same.cents`"
        correct: true
        why: The object is a `Savings`, but the reference's type is `Account`, which has the field.
        claim: { fill: "same.cents", compiles: true }
      - text: "`savings.cents`"
        why: A private field is not inherited, so it is no member of the type `Savings`, even seen from here.
        claim: { fill: "savings.cents", compiles: true }
      - text: "`Account.cents`"
        why: The field is not static, so you must say which account you mean.
        claim: { fill: "Account.cents", compiles: true }
      - text: "`other.cents`"
        correct: true
        why: Code in `Account` may use the private field of any account.
        claim: { fill: "other.cents", compiles: true }

  - id: subclass-neighbour-gets-nothing
    topics: [protected]
    language: java
    prompt: >-
      `Friend` shares a package with the subclass. Exactly which lines of `Robot.java` does the compiler refuse?
    files:
      base/Machine.java: |
        package base;
        public class Machine {
            protected void reset() { }
        }
      lab/Robot.java: |
        package lab;
        public class Robot extends base.Machine {
            public void restart() { reset(); }
        }
        class Friend {
            void poke(Robot r) { r.reset(); }
            void ask(Robot r) { r.restart(); }
        }
    options:
      - text: Lines 6 and 7
        why: "`restart` is public. A subclass may choose to offer what it inherited."
        claim: { rejects: ["lab/Robot.java:6", "lab/Robot.java:7"] }
      - text: Line 6 only
        correct: true
        why: "The package that counts is the one where `reset` is declared: `base`, not `lab`."
        claim: { rejects: ["lab/Robot.java:6"] }
      - text: Lines 3 and 6
        why: "`Robot` is a subclass, calling the method on itself."
        claim: { rejects: ["lab/Robot.java:3", "lab/Robot.java:6"] }
      - text: "None: it compiles"
        why: Inheriting a protected method does not open it to the subclass's package.
        claim: { compiles: true }

  - id: protected-through-parent-reference
    topics: [protected]
    language: java
    prompt: Exactly which lines of `Knight.java` does the compiler refuse?
    files:
      core/Unit.java: |
        package core;
        public class Unit {
            protected int health;
        }
      army/Knight.java: |
        package army;
        import core.Unit;
        class Knight extends Unit {
            void rest() { health++; }
            void heal(Knight other) { other.health++; }
            void hit(Unit other) { other.health--; }
        }
    options:
      - text: Lines 4, 5 and 6
        why: A subclass in another package may use the protected field that it inherits.
        claim: { rejects: ["army/Knight.java:4", "army/Knight.java:5", "army/Knight.java:6"] }
      - text: "None: it compiles"
        misconception: protected-any-reference
        why: Being a subclass is not enough. The reference must be a `Knight`, or a subclass of it.
        claim: { compiles: true }
      - text: Line 6 only
        correct: true
        why: >-
          From another package, `Knight` may use the field only on knights. A `Unit` might be any kind of unit.
        claim: { rejects: ["army/Knight.java:6"] }
      - text: Lines 5 and 6
        why: Another `Knight` is fine. The rule is about the reference's type, not about which object it is.
        claim: { rejects: ["army/Knight.java:5", "army/Knight.java:6"] }

  - id: protected-any-reference-at-home
    topics: [protected, package-private]
    language: java
    prompt: All three classes are in one package. Exactly which lines does the compiler refuse?
    files:
      garden/Plant.java: |
        package garden;
        public class Plant {
            protected int height;
        }
        class Fern extends Plant {
            void grow() { height++; }
            void shade(Plant other) { other.height--; }
        }
        class Snail {
            void nibble(Fern fern) { fern.height--; }
        }
    options:
      - text: Line 10 only
        misconception: protected-subclasses-only
        why: "`Snail` is no subclass, but it is in `garden`, and that is enough."
        claim: { rejects: ["garden/Plant.java:10"] }
      - text: "None: it compiles"
        correct: true
        why: Inside the declaring package, a protected member is open to every class, through any reference.
        claim: { compiles: true }
      - text: Lines 7 and 10
        misconception: protected-subclasses-only
        why: Both lines have package access, which `protected` includes.
        claim: { rejects: ["garden/Plant.java:7", "garden/Plant.java:10"] }
      - text: Line 7 only
        why: The rule about the reference's type applies only to subclasses in other packages.
        claim: { rejects: ["garden/Plant.java:7"] }

  - id: protected-through-a-sibling
    topics: [protected]
    language: java
    prompt: Which of these compile in the blank?
    files:
      art/Shape.java: |
        package art;
        public class Shape { protected int id() { return 1; } }
      mine/Ring.java: |
        package mine;
        class Star extends art.Shape { }
        class Halo extends Ring { }
        class Ring extends art.Shape {
            int test() { return ___; }
        }
    options:
      - text: "`new Star().id()`"
        misconception: protected-any-reference
        why: "`Star` is a sibling. Sharing a parent gives `Ring` no rights over it."
        claim: { fill: "new Star().id()", compiles: true }
      - text: "`new art.Shape().id()`"
        misconception: protected-any-reference
        why: A plain `Shape` is not a `Ring`, so from outside `art` this is refused.
        claim: { fill: "new art.Shape().id()", compiles: true }
      - text: "`new Halo().id()`"
        correct: true
        why: A `Halo` is a kind of `Ring`, so `Ring` may use it.
        claim: { fill: "new Halo().id()", compiles: true }
      - text: "`super.id()`"
        correct: true
        why: "`super` means this same object, so it is always allowed."
        claim: { fill: "super.id()", compiles: true }

  - id: protected-static-has-no-receiver-rule
    topics: [protected]
    language: java
    prompt: One member is static and one is not. Exactly which lines of `Taxi.java` does the compiler refuse?
    files:
      fleet/Vehicle.java: |
        package fleet;
        public class Vehicle {
            protected static int built;
            protected int miles;
        }
      city/Taxi.java: |
        package city;
        import fleet.Vehicle;
        class Taxi extends Vehicle {
            int a() { return Vehicle.built; }
            int b(Vehicle v) { return v.miles; }
        }
        class Rank { int c() { return Vehicle.built; } }
    options:
      - text: Line 7 only
        misconception: protected-any-reference
        why: "`miles` is an instance field, so `Taxi` may not reach it through a `Vehicle`."
        claim: { rejects: ["city/Taxi.java:7"] }
      - text: Lines 5 and 7
        correct: true
        why: >-
          `miles` needs a `Taxi` reference, and `Rank` is no subclass. A protected static is open to any subclass.
        claim: { rejects: ["city/Taxi.java:5", "city/Taxi.java:7"] }
      - text: Lines 4, 5 and 7
        why: The rule about the reference's type is for instance members. `built` belongs to no object.
        claim: { rejects: ["city/Taxi.java:4", "city/Taxi.java:5", "city/Taxi.java:7"] }
      - text: Line 5 only
        why: "`static` does not widen access. `Rank` is neither in `fleet` nor a subclass."
        claim: { rejects: ["city/Taxi.java:5"] }

  - id: protected-constructor-from-outside
    topics: [constructors, protected]
    language: java
    prompt: Exactly which lines of `Poll.java` does the compiler refuse?
    files:
      forms/Form.java: |
        package forms;
        public class Form {
            protected Form(String title) { }
        }
      site/Poll.java: |
        package site;
        import forms.Form;
        class Poll extends Form {
            Poll() { super("Poll"); }
            Form blank() { return new Form("Blank"); }
        }
    options:
      - text: Line 5 only
        correct: true
        why: From another package, a protected constructor serves to build a subclass, not a plain `Form`.
        claim: { rejects: ["site/Poll.java:5"] }
      - text: Lines 4 and 5
        why: Calling it with `super(...)` is exactly what a protected constructor is for.
        claim: { rejects: ["site/Poll.java:4", "site/Poll.java:5"] }
      - text: "None: it compiles"
        misconception: protected-any-reference
        why: "`new Form(...)` makes an object that is not a `Poll`, so being a subclass does not help."
        claim: { compiles: true }
      - text: Line 4 only
        why: "`super(...)` is the allowed use. It is `new` that is refused."
        claim: { rejects: ["site/Poll.java:4"] }

  - id: subclasses-only-is-impossible
    topics: [protected, design]
    language: java
    prompt: >-
      You want a method that subclasses in any package can call, but that unrelated classes in your own package
      cannot. Which access level gives exactly that?
    options:
      - text: None of the four
        correct: true
        why: The levels are nested. Any that admits subclasses elsewhere admits your own package too.
      - text: "`private`"
        why: That shuts out the subclasses too.
      - text: No modifier
        why: "That does the opposite: it admits your package and shuts out subclasses elsewhere."
      - text: "`protected`"
        misconception: protected-subclasses-only
        why: It comes closest, but the rest of your package gets in as well.
