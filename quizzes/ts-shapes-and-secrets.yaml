title: Closures, brands and secrets
questions:
  - id: ts-each-call-its-own-closure
    topics: [ts-runtime]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        function makeStamper() {
          let stamps = 0;
          return () => ++stamps;
        }

        const red = makeStamper();
        const blue = makeStamper();
        red();
        red();
        console.log(red(), blue());
    options:
      - text: "`3 4`"
        why: They would share a count only if `stamps` were declared outside `makeStamper`.
        claim: { prints: "3 4" }
      - text: "`1 1`"
        why: Line 2 runs once for each stamper, not once for each stamp. The variable lives on between calls.
        claim: { prints: "1 1" }
      - text: "`3 1`"
        correct: true
        why: Each call of `makeStamper` makes a new `stamps`, which only its own function can reach.
        claim: { prints: "3 1" }
      - text: "`2 0`"
        why: "`++stamps` adds 1 first, and gives the new value."
        claim: { prints: "2 0" }

  - id: ts-property-is-not-the-variable
    topics: [ts-runtime]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        function makePurse() {
          let coins = 5;
          return { coins, spend: () => { coins--; }, count: () => coins };
        }

        const purse = makePurse();
        purse.coins = 100;
        purse.spend();
        console.log(purse.coins, purse.count());
    options:
      - text: It prints `99 99`
        why: The property only started with the variable's value. The two are not linked.
        claim: { prints: "99 99" }
      - text: It prints `100 4`
        correct: true
        why: >-
          Line 7 changes a property that merely shares the name. The functions use the variable, which is out of
          reach.
        claim: { prints: "100 4" }
      - text: It prints `4 4`
        why: The property is an ordinary one, so the assignment to it does take effect.
        claim: { prints: "4 4" }
      - text: Line 7 is refused
        why: Line 3 gives the object a public property called `coins`, which anyone may assign.
        claim: { rejects: ["main.ts:7"] }

  - id: ts-method-passed-alone
    topics: [ts-runtime]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Lamp {
          #on = true;
          isOn(): boolean { return this.#on; }
        }

        const isOn = new Lamp().isOn;
        console.log(isOn());
    options:
      - text: It prints `true`
        why: A method does not remember its object. A closure over a variable would have worked.
        claim: { prints: "true" }
      - text: It prints `undefined`
        why: There is no object at all to read from, and that is an error rather than a missing value.
        claim: { prints: "undefined" }
      - text: Line 6 is refused
        why: The method is public, and the compiler lets you take it without calling it.
        claim: { rejects: ["main.ts:6"] }
      - text: It throws a `TypeError`
        correct: true
        why: Nothing stands before a dot in the call, so `this` is `undefined`.
        claim: { throws: "TypeError" }

  - id: ts-narrow-type-same-object
    topics: [ts-runtime, leaks]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        interface Profile { name: string }

        const user = { name: 'Ada', password: 'tulip' };
        const profile: Profile = user;
        console.log(JSON.stringify(profile));
    options:
      - text: It prints `{"name":"Ada","password":"tulip"}`
        correct: true
        why: "`profile` is the same object. Its type hides the password from the compiler, and from nothing else."
        claim: { prints: "{\"name\":\"Ada\",\"password\":\"tulip\"}" }
      - text: It prints `{"name":"Ada"}`
        why: "A type removes nothing. To drop the password, build a new object: `{ name: user.name }`."
        misconception: assignment-copies
        claim: { prints: "{\"name\":\"Ada\"}" }
      - text: Line 4 is refused
        why: "`user` has all that a `Profile` needs, and an existing object may have more."
        claim: { rejects: ["main.ts:4"] }
      - text: It prints `{}`
        why: Both properties are ordinary ones, and JSON takes them.
        claim: { prints: "{}" }

  - id: ts-forged-by-shape
    topics: [validation, ts-modifiers]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      main.ts: |
        class Even {
          constructor(readonly value: number) {
            if (value % 2 !== 0) throw new RangeError('Odd.');
          }
        }

        function half(even: Even): number { return even.value / 2; }

        console.log(half({ value: 7 }));
    options:
      - text: It throws a `RangeError`
        why: Nobody wrote `new Even`, so the constructor never runs.
        claim: { throws: "RangeError" }
      - text: Line 9 is refused
        why: TypeScript compares shapes, and this object has every member that `Even` has.
        claim: { rejects: ["main.ts:9"] }
      - text: It prints `3.5`
        correct: true
        why: The plain object has the right shape, so it passes for an `Even` without being checked.
        claim: { prints: "3.5" }
      - text: It throws a `TypeError`
        why: Parameter types are erased. Nothing tests the argument at run time.
        claim: { throws: "TypeError" }

  - id: ts-member-that-stops-forgery
    topics: [ts-modifiers]
    language: typescript
    prompt: Which members in the blank make the compiler refuse the forged permit on line 6? Choose all that do.
    files:
      main.ts: |
        class Permit {
          ___
          constructor(readonly zone: string) {}
        }

        const fake: Permit = { zone: 'A', valid: true };
    options:
      - text: "`private valid = true;`"
        correct: true
        why: A private member matches only its own declaration, so a public one of the same name will not do.
        claim: { fill: "private valid = true;", rejects: ["main.ts:6"] }
      - text: "`readonly valid = true;`"
        why: That is a public part of the shape, and the forger has supplied it.
        claim: { fill: "readonly valid = true;", rejects: ["main.ts:6"] }
      - text: "`get valid() { return true; }`"
        why: In a shape, a getter is just a property, which a plain object can have too.
        claim: { fill: "get valid() { return true; }", rejects: ["main.ts:6"] }
      - text: "`#issued = true; valid = true;`"
        correct: true
        why: No plain object can have the class's `#issued` field.
        claim: { fill: "#issued = true; valid = true;", rejects: ["main.ts:6"] }

  - id: ts-alias-is-no-new-type
    topics: [ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        type Metres = number;
        type Feet = number;

        function climb(height: Metres): void {}

        const ladder: Feet = 12;
        climb(ladder);
        climb(-3);
    options:
      - text: Only line 7
        why: The names differ, but both stand for `number`. It would take a brand to tell them apart.
        claim: { rejects: ["main.ts:7"] }
      - text: Lines 7 and 8
        why: That would be so if `Metres` had a brand. As it is, it accepts every number.
        claim: { rejects: ["main.ts:7", "main.ts:8"] }
      - text: Lines 6, 7 and 8
        why: "`type` makes no new kind of value, so a plain 12 is a perfectly good `Feet`."
        claim: { rejects: ["main.ts:6", "main.ts:7", "main.ts:8"] }
      - text: None
        correct: true
        why: "`type` only gives another name to an existing type. All of these are `number`."
        claim: { compiles: true }

  - id: ts-what-keeps-a-brand
    topics: [ts-modifiers, validation]
    language: typescript
    prompt: Which expressions compile in the blank? Choose all that do.
    files:
      main.ts: |
        declare const checked: unique symbol;
        type Mark = number & { readonly [checked]: true };

        function mark(n: number): Mark {
          if (!(n >= 0 && n <= 10)) throw new RangeError('Bad mark.');
          return n as Mark;
        }

        const old = mark(9);
        const next: Mark = ___;
    options:
      - text: "`old + 1`"
        why: Arithmetic gives a plain number. That is right, since the sum may be out of range.
        claim: { fill: "old + 1", compiles: true }
      - text: "`mark(old + 1)`"
        correct: true
        why: A `Mark` can be used as a number, and the function checks and brands the result.
        claim: { fill: "mark(old + 1)", compiles: true }
      - text: "`10`"
        why: It is in range, but the compiler goes by the brand, and a plain number has none.
        claim: { fill: "10", compiles: true }
      - text: "`99 as Mark`"
        correct: true
        why: A cast overrules the compiler. A brand prevents accidents, not lies.
        claim: { fill: "99 as Mark", compiles: true }

  - id: ts-what-json-writes
    topics: [ts-runtime, leaks]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        class Login {
          user = 'ada';
          private pin = 1234;
          #token = 'xyz';
          get hint(): string { return this.#token.slice(0, 1); }
        }

        console.log(JSON.stringify(new Login()));
    options:
      - text: "`{\"user\":\"ada\"}`"
        why: "`private` is erased, so `JSON.stringify` sees the PIN like any other property."
        misconception: ts-private-at-runtime
        claim: { prints: "{\"user\":\"ada\"}" }
      - text: "`{\"user\":\"ada\",\"pin\":1234}`"
        correct: true
        why: >-
          JSON takes the object's own properties. That includes `private` fields, but not `#` fields or the
          class's getters.
        claim: { prints: "{\"user\":\"ada\",\"pin\":1234}" }
      - text: "`{\"user\":\"ada\",\"hint\":\"x\"}`"
        why: >-
          That is what the compiler shows outsiders. At run time the PIN is in plain view, and the getter belongs
          to the class.
        misconception: ts-private-at-runtime
        claim: { prints: "{\"user\":\"ada\",\"hint\":\"x\"}" }
      - text: "`{\"user\":\"ada\",\"pin\":1234,\"#token\":\"xyz\"}`"
        why: A `#` field is not a property, so JSON never meets it.
        claim: { prints: "{\"user\":\"ada\",\"pin\":1234,\"#token\":\"xyz\"}" }

  - id: ts-spread-loses-tojson
    topics: [ts-runtime, leaks]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        class Patient {
          constructor(readonly bed: number, private illness: string) {}
          toJSON() { return { bed: this.bed }; }
        }

        const patient = new Patient(4, 'flu');
        console.log(JSON.stringify({ ...patient }));
    options:
      - text: "`{\"bed\":4,\"illness\":\"flu\"}`"
        correct: true
        why: The spread copies both fields, and leaves `toJSON` behind with the other methods.
        claim: { prints: "{\"bed\":4,\"illness\":\"flu\"}" }
      - text: "`{\"bed\":4}`"
        why: That is the JSON of the patient. The copy has no `toJSON`, and `private` does not stop a spread.
        misconception: ts-private-at-runtime
        claim: { prints: "{\"bed\":4}" }
      - text: "`{}`"
        why: Parameter properties are ordinary fields, so the spread copies them.
        claim: { prints: "{}" }
      - text: "Nothing: line 7 is refused"
        why: You may spread any object. The compiler just leaves private members out of the result's type.
        claim: { rejects: ["main.ts:7"] }

  - id: ts-secret-in-the-message
    topics: [leaks, design]
    language: typescript
    prompt: The object `login` keeps a password in `#password`. Which of these can still put it in a log file?
    options:
      - text: Logging the result of `JSON.stringify(login)`, with no `toJSON`
        why: JSON takes properties, and a `#` field is not one.
      - text: Logging a copy that was made with `{ ...login }`
        why: A spread does not copy `#` fields.
      - text: Logging an error message that the class built from the field
        correct: true
        why: >-
          `#` controls who can read the field. It does not follow the value once the class has put it in a string.
      - text: Logging the value of `(login as any).password`
        why: That looks for an ordinary property called `password`, and gives `undefined`.

  - id: ts-hidden-at-run-time
    topics: [ts-runtime, design]
    language: typescript
    prompt: >-
      Plain JavaScript will call your library. Where can you keep a counter so that those callers cannot change
      it? Choose all that work.
    options:
      - text: In a field named `#count`
        correct: true
        why: JavaScript itself refuses any use of a `#` name outside its class.
      - text: In a field marked `private readonly`
        why: Both words are erased, which leaves an ordinary property.
        misconception: ts-readonly-at-runtime
      - text: In a local variable that a closure keeps
        correct: true
        why: Only functions written inside its scope can name a local variable.
      - text: In a property left out of the object's interface
        why: An interface is erased, and the property is still on the object.
