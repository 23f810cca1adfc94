title: Two kinds of private
questions:
  - id: ts-where-to-look-for-the-bug
    topics: [why-hide]
    language: typescript
    prompt: >-
      A shop's `stock` field is public, and 40 files assign to it. Now and then it goes negative. How would it
      help to hide the field behind `sell()` and `restock()`?
    options:
      - text: The compiler would work out which of the 40 files is at fault
        why: The compiler would refuse all 40 assignments alike. It knows nothing about which values are wrong.
      - text: One check, inside the class, would cover every change
        correct: true
        why: >-
          Every change would have to go through the two methods, so that is the only place to check, and the only
          place to look.
      - text: The stock could no longer change once the shop is constructed
        why: Hiding limits who may change a field. The class's own methods still can.
        misconception: private-means-constant
      - text: The stock would be stored in a form that people cannot read
        why: Nothing is scrambled. Hiding is about which code may use a field.

  - id: ts-which-is-an-invariant
    topics: [why-hide, validation]
    language: typescript
    prompt: >-
      An *invariant* is what a class hides its data to protect. Which of these is an invariant of a `Lift` class?
    options:
      - text: The lift is waiting on floor 3 with its doors open
        why: That is its state at one moment. It stops being true when the lift moves.
      - text: The field that holds the floor has a name starting with `#`
        why: That is a means of protecting a rule, not the rule itself.
      - text: Most people who get in go to the ground floor
        why: That describes its users. The class does nothing to keep it true.
      - text: The doors are never open while it moves
        correct: true
        why: >-
          It must hold at all times, and the class can keep it by controlling every change to the doors and the
          motor.

  - id: ts-no-modifier
    topics: [ts-modifiers]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Pet {
          _age = 3;
        }

        const pet = new Pet();
        pet._age = -1;
        console.log(pet._age);
    options:
      - text: It prints `-1`
        correct: true
        why: A member with no modifier is public, and an underscore is only a polite request.
        claim: { prints: "-1" }
      - text: Only line 6 is refused
        why: Nothing marks the field as read-only, so anyone may assign it.
        claim: { rejects: ["main.ts:6"] }
      - text: Lines 6 and 7 are refused
        why: That would take `private`. An underscore means nothing to the compiler.
        claim: { rejects: ["main.ts:6", "main.ts:7"] }
      - text: It prints `3`
        why: The assignment is an ordinary one, and it takes effect.
        claim: { prints: "3" }

  - id: ts-private-from-outside
    topics: [ts-modifiers, private]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Jar {
          private coins = 0;
          add(): void { this.coins++; }
        }

        const jar = new Jar();
        jar.add();
        console.log(jar.coins);
        jar.coins = 50;
    options:
      - text: Only line 9
        why: "`private` stops outsiders from reading as well as from writing."
        claim: { rejects: ["main.ts:9"] }
      - text: Lines 3 and 9
        why: Line 3 is inside the class, which may change its own private fields.
        misconception: private-means-constant
        claim: { rejects: ["main.ts:3", "main.ts:9"] }
      - text: Lines 8 and 9
        correct: true
        why: Both name `coins` from outside the class. Sharing a file with it makes no difference.
        claim: { rejects: ["main.ts:8", "main.ts:9"] }
      - text: Lines 7, 8 and 9
        why: Line 7 calls a public method. What that method does inside is the class's own business.
        claim: { rejects: ["main.ts:7", "main.ts:8", "main.ts:9"] }

  - id: ts-another-object-of-the-class
    topics: [ts-modifiers, private]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Runner {
          #seconds: number;
          constructor(seconds: number) { this.#seconds = seconds; }
          beats(other: Runner): boolean {
            return this.#seconds < other.#seconds;
          }
        }

        console.log(new Runner(58).beats(new Runner(61)));
    options:
      - text: Line 5 is refused
        why: Privacy is per class, not per object. Code inside `Runner` may look into any runner.
        misconception: private-per-object
        claim: { rejects: ["main.ts:5"] }
      - text: It prints `true`
        correct: true
        why: Line 5 is written inside `Runner`, so it may use the `#seconds` of any runner.
        claim: { prints: "true" }
      - text: It throws a `TypeError`
        why: That happens only if the other object has no such field. This one is a real `Runner`.
        misconception: private-per-object
        claim: { throws: "TypeError" }
      - text: It prints `false`
        why: The other runner's field is read as normal, and 58 is less than 61.
        claim: { prints: "false" }

  - id: ts-getter-without-setter
    topics: [accessors, ts-modifiers]
    language: typescript
    prompt: Which statements compile in the blank? Choose all that do.
    files:
      main.ts: |
        class Clicker {
          #count = 0;
          get count(): number { return this.#count; }
          click(): void { this.#count++; }
        }

        const clicker = new Clicker();
        ___
    options:
      - text: "`console.log(clicker.count + 1);`"
        correct: true
        why: This only reads, and the getter is public.
        claim: { fill: "console.log(clicker.count + 1);", compiles: true }
      - text: "`clicker.count++;`"
        why: "`++` reads and then assigns, and there is no setter."
        claim: { fill: "clicker.count++;", compiles: true }
      - text: "`console.log(clicker.count());`"
        why: A getter is used like a field. The brackets try to call the number that it returns.
        claim: { fill: "console.log(clicker.count());", compiles: true }
      - text: "`clicker.click();`"
        correct: true
        why: A public method may change a private field on the caller's behalf.
        claim: { fill: "clicker.click();", compiles: true }
      - text: "`clicker.#count = 0;`"
        why: A `#` name can be written only inside its class.
        claim: { fill: "clicker.#count = 0;", compiles: true }

  - id: ts-constructor-skips-setter
    topics: [validation, constructors]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Dog {
          #age: number;
          constructor(age: number) { this.#age = age; }
          get age(): number { return this.#age; }
          set age(years: number) {
            if (years < 0) throw new RangeError('Too young.');
            this.#age = years;
          }
        }

        console.log(new Dog(-4).age);
    options:
      - text: It throws a `RangeError`
        why: The setter runs on `this.age = …`. The constructor assigns `this.#age`, so nothing is checked.
        misconception: setter-is-enough
        claim: { throws: "RangeError" }
      - text: Line 3 is refused
        why: A class may assign its own field directly, even if it has a setter.
        misconception: own-setter-enforced
        claim: { rejects: ["main.ts:3"] }
      - text: It prints `0`
        why: Nothing corrects the value. The field holds whatever the constructor was given.
        claim: { prints: "0" }
      - text: It prints `-4`
        correct: true
        why: The constructor goes straight to the field. Writing `this.age = age` would have run the check.
        claim: { prints: "-4" }
    explanation: >-
      Every way in needs the check: the constructor, the setter, and each method that changes the field.

  - id: ts-guard-against-nan
    topics: [validation]
    language: typescript
    prompt: Which conditions in the blank make this throw its `RangeError`? Choose all that do.
    files:
      main.ts: |
        class Speaker {
          #volume = 5;
          set volume(level: number) {
            if (___) throw new RangeError('Bad volume.');
            this.#volume = level;
          }
        }

        new Speaker().volume = NaN;
    options:
      - text: "`level < 0 || level > 10`"
        why: "`NaN` is neither less nor greater than anything, so both halves are false and it gets in."
        claim: { fill: "level < 0 || level > 10", throws: "RangeError" }
      - text: "`!Number.isInteger(level)`"
        correct: true
        why: "`NaN` is not a whole number, so this turns it away."
        claim: { fill: "!Number.isInteger(level)", throws: "RangeError" }
      - text: "`typeof level !== 'number'`"
        why: Despite its name, `NaN` has the type `number`.
        claim: { fill: "typeof level !== 'number'", throws: "RangeError" }
      - text: "`!(level >= 0)`"
        correct: true
        why: "`NaN >= 0` is false, and `!` turns that into true."
        claim: { fill: "!(level >= 0)", throws: "RangeError" }
    explanation: >-
      Say what a good value looks like, and refuse everything else. A list of bad values tends to miss one.

  - id: ts-throw-undoes-nothing
    topics: [validation]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        class Tank {
          #litres = 10;
          get litres(): number { return this.#litres; }
          pour(amount: number): void {
            this.#litres -= amount;
            if (this.#litres < 0) throw new RangeError('Not enough.');
          }
        }

        const tank = new Tank();
        try { tank.pour(25); } catch {}
        console.log(tank.litres);
    options:
      - text: "`10`"
        why: Throwing does not undo what the method has already done.
        claim: { prints: "10" }
      - text: "`-15`"
        correct: true
        why: The field changed before the check. The call was refused, but the tank is left broken.
        claim: { prints: "-15" }
      - text: "`0`"
        why: Nothing here stops the subtraction at 0.
        claim: { prints: "0" }
      - text: "Nothing: it ends with a `RangeError`"
        why: The `catch` on line 11 takes the error, and the program goes on.
        claim: { throws: "RangeError" }
    explanation: Check first, and change only when every check has passed.

  - id: ts-which-deserves-a-setter
    topics: [accessors, design]
    language: typescript
    prompt: >-
      A `MusicPlayer` has these four properties, each with a getter. Which is the best candidate for a setter too?
    options:
      - text: "`volume`, which runs from 0 for silent up to 10"
        correct: true
        why: The listener really does choose the value, and a setter can check its range.
      - text: "`songsPlayed`, since it was switched on"
        why: That records what has happened. It should rise when a song is played, and in no other way.
      - text: "`songCount`, worked out from the playlist"
        why: It follows from the songs in the playlist. A value of its own could contradict them.
      - text: "`serialNumber`, given in the factory"
        why: It is fixed for life, so it belongs in the constructor.

  - id: ts-unchecked-pair
    topics: [accessors, why-hide]
    language: typescript
    prompt: >-
      A class has a field `#score`, a getter that returns it, and a setter that assigns it with no check. What can
      outsiders do to the score?
    options:
      - text: Read it but never change it, because the field itself is private
        why: The setter changes it for them, to whatever they like.
        misconception: private-means-constant
      - text: Change it, but only to values that make sense for a score
        why: A setter knows no rules except those that you write in it.
        misconception: accessors-are-encapsulation
      - text: Read it, and change it to any number at all
        correct: true
        why: >-
          An unchecked pair gives the same powers as a public field. A method such as `addGoal()` would give
          fewer.
      - text: Change it from plain JavaScript, but not from TypeScript
        why: The setter is public in both languages.

  - id: ts-change-the-storage
    topics: [why-hide, accessors]
    language: typescript
    prompt: >-
      `Timer` used to have a public field, `minutes`. It now stores seconds. Which member in the blank keeps the
      old caller working, so that it prints `2`?
    files:
      main.ts: |
        class Timer {
          #seconds = 120;
          ___
        }

        const timer = new Timer();
        console.log(timer.minutes);
    options:
      - text: "`minutes() { return this.#seconds / 60; }`"
        why: A method needs brackets, so every caller would have to be rewritten.
        claim: { fill: "minutes() { return this.#seconds / 60; }", prints: "2" }
      - text: "`private minutes = this.#seconds / 60;`"
        why: The caller is outside the class, so it cannot read a private field.
        claim: { fill: "private minutes = this.#seconds / 60;", prints: "2" }
      - text: "`get #minutes() { return this.#seconds / 60; }`"
        why: "`#minutes` is a different name from `minutes`, and a hidden one."
        claim: { fill: "get #minutes() { return this.#seconds / 60; }", prints: "2" }
      - text: "`get minutes() { return this.#seconds / 60; }`"
        correct: true
        why: A getter is read just like a field, so the caller cannot tell that the storage has changed.
        claim: { fill: "get minutes() { return this.#seconds / 60; }", prints: "2" }

  - id: ts-cast-past-private
    topics: [ts-runtime, ts-modifiers]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Game {
          private lives = 3;
          show(): void { console.log(this.lives); }
        }

        const game = new Game();
        (game as any).lives = 99;
        game.show();
    options:
      - text: It prints `99`
        correct: true
        why: The cast turns the compiler's check off, and at run time `lives` is an ordinary property.
        claim: { prints: "99" }
      - text: It throws a `TypeError`
        why: "`private` is erased before the program runs, so nothing is left to object."
        misconception: ts-private-at-runtime
        claim: { throws: "TypeError" }
      - text: It prints `3`
        why: There is only one `lives` property, and line 7 writes to it.
        misconception: ts-private-at-runtime
        claim: { prints: "3" }
      - text: Line 7 is refused
        why: The compiler allows any property on a value of type `any`.
        claim: { rejects: ["main.ts:7"] }

  - id: ts-cast-at-a-hash-field
    topics: [ts-runtime, ts-modifiers]
    language: typescript
    prompt: A cheat tries square brackets on a `#` field. What happens?
    files:
      main.ts: |
        class Quiz {
          #answer = 42;
          check(guess: number): boolean { return guess === this.#answer; }
        }

        const quiz = new Quiz();
        const peek = (quiz as any)['#answer'];
        console.log(peek, quiz.check(peek));
    options:
      - text: It prints `42 true`
        why: A `#` field is not a property with an odd name. No string reaches it.
        claim: { prints: "42 true" }
      - text: Line 7 is refused
        why: After `as any`, the compiler accepts any string in the brackets.
        claim: { rejects: ["main.ts:7"] }
      - text: It prints `undefined false`
        correct: true
        why: >-
          The brackets look for an ordinary property called `'#answer'`. There is none, so they give `undefined`.
        claim: { prints: "undefined false" }
      - text: It throws a `TypeError`
        why: Reading a property that does not exist is no error in JavaScript.
        claim: { throws: "TypeError" }

  - id: ts-hidden-from-object-keys
    topics: [ts-runtime, ts-modifiers]
    language: typescript
    prompt: >-
      `Object.keys` lists the names of an object's properties. Which field in the blank makes this print `0`?
    files:
      main.ts: |
        class Phone {
          ___ = 1234;
        }

        console.log(Object.keys(new Phone()).length);
    options:
      - text: "`private pin`"
        why: "`private` is erased, which leaves a property that is listed like any other."
        misconception: ts-private-at-runtime
        claim: { fill: "private pin", prints: "0" }
      - text: "`#pin`"
        correct: true
        why: A `#` field is not a property, so there is nothing to list.
        claim: { fill: "#pin", prints: "0" }
      - text: "`private #pin`"
        why: This does not compile. A `#` name is private already, and takes no access modifier.
        claim: { fill: "private #pin", prints: "0" }
      - text: "`_pin`"
        why: An underscore is just a character in the name of a public property.
        claim: { fill: "_pin", prints: "0" }

  - id: ts-brackets-past-private
    topics: [ts-modifiers, ts-runtime]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Meter {
          private reading = 700;
          private reset(): void { this.reading = 0; }
        }

        const meter = new Meter();
        meter.reset();
        meter['reset']();
        console.log(meter['reading']);
    options:
      - text: Lines 7, 8 and 9
        why: TypeScript lets square brackets reach `private` members on purpose, as an escape hatch.
        claim: { rejects: ["main.ts:7", "main.ts:8", "main.ts:9"] }
      - text: Lines 7 and 8
        why: Square brackets get past `private` for methods just as they do for fields.
        claim: { rejects: ["main.ts:7", "main.ts:8"] }
      - text: None
        why: Line 7 names a private method with a dot, which is what `private` forbids.
        claim: { compiles: true }
      - text: Only line 7
        correct: true
        why: "`private` guards the dot, but not the square brackets. Use `#` if that matters."
        claim: { rejects: ["main.ts:7"] }
