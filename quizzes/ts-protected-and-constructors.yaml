title: Who may extend, who may create
questions:
  - id: ts-narrowest-for-a-subclass
    topics: [protected, ts-modifiers]
    language: typescript
    prompt: Which modifier in the blank lets `Car` start its engine, and refuses only the stranger on line 9?
    files:
      main.ts: |
        class Vehicle {
          ___ ignite(): void {}
        }

        class Car extends Vehicle {
          drive(): void { this.ignite(); }
        }

        new Car().ignite();
    options:
      - text: "`private`"
        why: That shuts out the subclass too, so line 6 is refused as well.
        claim: { fill: "private", rejects: ["main.ts:9"] }
      - text: "`protected`"
        correct: true
        why: It admits the class and its subclasses, and nobody else.
        claim: { fill: "protected", rejects: ["main.ts:9"] }
      - text: "`public`"
        why: That admits everyone, so no line is refused.
        claim: { fill: "public", rejects: ["main.ts:9"] }
      - text: No modifier
        why: In TypeScript, no modifier means public.
        claim: { fill: "", rejects: ["main.ts:9"] }

  - id: ts-protected-in-the-same-file
    topics: [protected, ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      tank.ts: |
        export class Tank {
          protected level = 5;
        }
        export function peek(tank: Tank): number {
          return tank.level;
        }
      main.ts: |
        import { Tank } from './tank.js';

        class Aquarium extends Tank {
          depth(): number { return this.level; }
        }
    options:
      - text: Only `tank.ts` line 5
        correct: true
        why: >-
          `peek` shares the file, but is in neither the class nor a subclass. `Aquarium` is a subclass, wherever
          it lives.
        claim: { rejects: ["tank.ts:5"] }
      - text: Only `main.ts` line 4
        why: Files play no part in `protected`. A subclass gets in from anywhere, and a neighbour does not.
        misconception: ts-protected-includes-module
        claim: { rejects: ["main.ts:4"] }
      - text: "`tank.ts` line 5 and `main.ts` line 4"
        why: A subclass may use a protected member, even from another file.
        claim: { rejects: ["tank.ts:5", "main.ts:4"] }
      - text: None
        why: In TypeScript, being in the same file gives `peek` no special rights.
        misconception: ts-protected-includes-module
        claim: { compiles: true }

  - id: ts-helper-class-next-door
    topics: [protected, ts-modifiers]
    language: typescript
    prompt: >-
      `Mechanic` is declared in the same file as `Robot`. Which modifiers in the blank let this compile? Choose
      all that do.
    files:
      main.ts: |
        export class Robot {
          ___ serial = 7;
        }

        class Mechanic {
          inspect(robot: Robot): number { return robot.serial; }
        }
    options:
      - text: "`protected`"
        why: "`Mechanic` does not extend `Robot`, and sharing a file counts for nothing."
        misconception: ts-protected-includes-module
        claim: { fill: "protected", compiles: true }
      - text: "`readonly`"
        correct: true
        why: With no access modifier the field is public, and the mechanic only reads it.
        claim: { fill: "readonly", compiles: true }
      - text: "`private`"
        why: "`private` means this class alone, not this file."
        claim: { fill: "private", compiles: true }
      - text: "`public`"
        correct: true
        why: Any code that has a robot may use a public field.
        claim: { fill: "public", compiles: true }

  - id: ts-override-with-no-modifier
    topics: [overriding, protected]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Alarm {
          protected disarm(): void {}
        }
        class CarAlarm extends Alarm {
          override disarm(): void {}
        }

        new Alarm().disarm();
        new CarAlarm().disarm();
    options:
      - text: Lines 8 and 9
        why: An override does not inherit `protected`. With no modifier, it is public.
        claim: { rejects: ["main.ts:8", "main.ts:9"] }
      - text: Lines 5 and 8
        why: An override may widen access, so line 5 is allowed.
        claim: { rejects: ["main.ts:5", "main.ts:8"] }
      - text: Only line 8
        correct: true
        why: Leaving out the modifier made `disarm` public in `CarAlarm`, probably by accident.
        claim: { rejects: ["main.ts:8"] }
      - text: None
        why: In `Alarm` itself the method is still protected, and line 8 is outside the class.
        misconception: ts-protected-includes-module
        claim: { compiles: true }

  - id: ts-override-cannot-narrow
    topics: [overriding, ts-modifiers]
    language: typescript
    prompt: Which modifiers in the blank let this compile? Choose all that do.
    files:
      main.ts: |
        class Report {
          protected heading(): string { return 'Report'; }
        }

        class Invoice extends Report {
          ___ override heading(): string { return 'Invoice'; }
        }
    options:
      - text: "`protected`"
        correct: true
        why: An override may keep the same access, and usually should.
        claim: { fill: "protected", compiles: true }
      - text: "`private`"
        why: An invoice must be usable wherever a report is, so it cannot take access away.
        misconception: override-may-narrow
        claim: { fill: "private", compiles: true }
      - text: "`public`"
        correct: true
        why: An override may widen access, since that breaks no existing caller.
        claim: { fill: "public", compiles: true }
      - text: "`static`"
        why: A static method belongs to the class, so it cannot override a method of the objects.
        claim: { fill: "static", compiles: true }

  - id: ts-protected-through-the-parent
    topics: [protected]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Player {
          protected health = 10;
        }

        class Healer extends Player {
          rest(): void { this.health++; }
          train(other: Healer): void { other.health++; }
          heal(other: Player): void { other.health++; }
        }
    options:
      - text: None
        why: >-
          A subclass gets in only through references of its own type. Otherwise anyone could write one to meddle
          with every player.
        misconception: protected-any-reference
        claim: { compiles: true }
      - text: Lines 7 and 8
        why: Access is per class, not per object, so one healer may reach into another.
        misconception: private-per-object
        claim: { rejects: ["main.ts:7", "main.ts:8"] }
      - text: Lines 6, 7 and 8
        why: That would be so if `health` were private. It is protected, and `Healer` is a subclass.
        claim: { rejects: ["main.ts:6", "main.ts:7", "main.ts:8"] }
      - text: Only line 8
        correct: true
        why: That `Player` might be some other kind of player, whose insides are no business of `Healer`.
        claim: { rejects: ["main.ts:8"] }

  - id: ts-subclass-breaks-the-rule
    topics: [protected, validation]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Dial {
          protected value = 0;
          get level(): number { return this.value; }
          set level(n: number) { this.value = Math.min(n, 10); }
        }
        class LoudDial extends Dial {
          boost(): void { this.value = 11; }
        }

        const dial = new LoudDial();
        dial.boost();
        console.log(dial.level);
    options:
      - text: It prints `11`
        correct: true
        why: The subclass writes straight to the field, so the setter's limit never applies.
        claim: { prints: "11" }
      - text: It prints `10`
        why: The setter runs only on assigning `level`. Line 7 assigns `value`.
        misconception: own-setter-enforced
        claim: { prints: "10" }
      - text: Line 7 is refused
        why: A subclass may write a protected field as well as read it.
        claim: { rejects: ["main.ts:7"] }
      - text: It prints `0`
        why: There is one `value` field in the object, which both classes use.
        claim: { prints: "0" }
    explanation: >-
      A protected field trusts every subclass, for ever, to keep your rules. A private field with a protected
      method does not.

  - id: ts-same-hash-name-in-a-subclass
    topics: [ts-runtime, overriding]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Parcel {
          #label = 'fragile';
          read(): string { return this.#label; }
        }

        class Gift extends Parcel {
          #label = 'surprise';
          peek(): string { return this.#label; }
        }

        console.log(new Gift().read(), new Gift().peek());
    options:
      - text: It prints `surprise surprise`
        why: A subclass cannot override or overwrite a `#` field. It does not even know that there is one.
        claim: { prints: "surprise surprise" }
      - text: It prints `fragile surprise`
        correct: true
        why: A `#` name belongs to the class that declares it, so a gift has two separate fields.
        claim: { prints: "fragile surprise" }
      - text: Line 7 is refused
        why: "`#` names in different classes never clash."
        claim: { rejects: ["main.ts:7"] }
      - text: It prints `fragile fragile`
        why: Inside `Gift`, `#label` means the field that `Gift` declared.
        claim: { prints: "fragile fragile" }

  - id: ts-what-a-private-constructor-stops
    topics: [constructors, ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Coin {
          private constructor() {}
          static mint(): Coin { return new Coin(); }
        }

        const first = Coin.mint();
        const second = new Coin();
        class Token extends Coin {}
    options:
      - text: Only line 7
        why: A subclass has to call its parent's constructor, so extending is refused too.
        claim: { rejects: ["main.ts:7"] }
      - text: Lines 3 and 7
        why: A static method is inside the class, so it may use the private constructor.
        claim: { rejects: ["main.ts:3", "main.ts:7"] }
      - text: Lines 7 and 8
        correct: true
        why: Both need the constructor from outside the class. Only `mint` can make a coin.
        claim: { rejects: ["main.ts:7", "main.ts:8"] }
      - text: Lines 6, 7 and 8
        why: "`mint` is public, and being static, it needs no coin to be called on."
        claim: { rejects: ["main.ts:6", "main.ts:7", "main.ts:8"] }

  - id: ts-constructor-for-subclasses
    topics: [constructors, protected]
    language: typescript
    prompt: >-
      Only particular kinds of `Shape` should be made. Which modifier in the blank refuses line 10, and no other?
    files:
      main.ts: |
        class Shape {
          ___ constructor(readonly sides: number) {}
        }

        class Triangle extends Shape {
          constructor() { super(3); } // calls the constructor of Shape
        }

        new Triangle();
        new Shape(-1);
    options:
      - text: "`private`"
        why: Then `Triangle` could not extend `Shape` either.
        claim: { fill: "private", rejects: ["main.ts:10"] }
      - text: "`public`"
        why: Then anyone can make a shape with -1 sides.
        claim: { fill: "public", rejects: ["main.ts:10"] }
      - text: "`readonly`"
        why: "`readonly` is for fields. It is an error on a constructor."
        claim: { fill: "readonly", rejects: ["main.ts:10"] }
      - text: "`protected`"
        correct: true
        why: Subclasses may call it, while other code may not, even in the same file.
        claim: { fill: "protected", rejects: ["main.ts:10"] }

  - id: ts-private-constructor-at-run-time
    topics: [ts-runtime, constructors]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Moon {
          static readonly only = new Moon();
          private constructor() {}
        }

        const another = new (Moon as any)();
        console.log(another === Moon.only);
    options:
      - text: It throws a `TypeError`
        why: "`private` is erased from constructors too. It would throw only if you wrote a check."
        misconception: ts-private-at-runtime
        claim: { throws: "TypeError" }
      - text: It prints `false`
        correct: true
        why: The cast gets past the compiler, and `new` makes a second moon.
        claim: { prints: "false" }
      - text: It prints `true`
        why: "`new` makes a fresh object, and nothing in this constructor looks for the old one."
        claim: { prints: "true" }
      - text: Line 2 is refused
        why: Line 2 is inside the class, where the private constructor may be used.
        claim: { rejects: ["main.ts:2"] }

  - id: ts-why-a-factory
    topics: [constructors, design]
    language: typescript
    prompt: >-
      A class has a private constructor and a static method `Colour.named('red')`. What does that allow, which
      `new Colour('red')` does not, given a public constructor with no `return` in it?
    options:
      - text: Handing back an object made earlier
        correct: true
        why: A factory decides whether to make an object at all, so every red can be the same one.
      - text: Throwing an error when the name is unknown
        why: A constructor can check its arguments and throw just as well.
      - text: Giving values to the object's private fields
        why: That is the everyday work of a constructor.
      - text: Stopping JavaScript callers from using `new`
        why: "`private` is erased, so it stops only code that the compiler checks."
        misconception: ts-private-at-runtime
