title: Readonly, and leaked references
questions:
  - id: ts-where-readonly-is-assigned
    topics: [immutability, ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Badge {
          readonly id: number;
          constructor(id: number) { this.id = id; }
          renumber(): void { this.id = 2; }
        }

        const badge = new Badge(1);
        console.log(badge.id);
        badge.id = 3;
    options:
      - text: Only line 9
        why: "`readonly` binds the class's own methods as well as outsiders."
        claim: { rejects: ["main.ts:9"] }
      - text: Lines 4 and 9
        correct: true
        why: Once the constructor has finished, nobody may assign the field, not even the class.
        claim: { rejects: ["main.ts:4", "main.ts:9"] }
      - text: Lines 3, 4 and 9
        why: The constructor is where a `readonly` field gets its value.
        claim: { rejects: ["main.ts:3", "main.ts:4", "main.ts:9"] }
      - text: Lines 4, 8 and 9
        why: "`readonly` hides nothing. The field is still public, so anyone may read it."
        claim: { rejects: ["main.ts:4", "main.ts:8", "main.ts:9"] }
    explanation: For a value that the class changes but outsiders only read, use a private field and a getter.

  - id: ts-parameter-property
    topics: [ts-modifiers, constructors]
    language: typescript
    prompt: What goes in the blank so that line 6 compiles, and only line 7 is refused?
    files:
      main.ts: |
        class Planet {
          constructor(___ name: string) {}
        }

        const planet = new Planet('Mars');
        console.log(planet.name);
        planet.name = 'Pluto';
    options:
      - text: Nothing
        why: With no modifier, `name` is only a parameter. There is no field, so both lines are refused.
        claim: { fill: "", rejects: ["main.ts:7"] }
      - text: "`public`"
        why: That declares a field which anyone can assign, so neither line is refused.
        claim: { fill: "public", rejects: ["main.ts:7"] }
      - text: "`private readonly`"
        why: That hides the field, so reading it is refused too.
        claim: { fill: "private readonly", rejects: ["main.ts:7"] }
      - text: "`readonly`"
        correct: true
        why: It declares a field and fills it. The field is public, and cannot be assigned again.
        claim: { fill: "readonly", rejects: ["main.ts:7"] }

  - id: ts-two-names-one-object
    topics: [leaks]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        const mine = { size: 9 };
        const yours = mine;
        const theirs = { ...mine };
        yours.size = 12;
        console.log(mine.size, theirs.size);
    options:
      - text: "`12 9`"
        correct: true
        why: "`yours` is a second name for the same object. The spread made a separate one."
        claim: { prints: "12 9" }
      - text: "`9 9`"
        why: Line 2 copies the reference, not the object, so `mine` sees the change.
        misconception: assignment-copies
        claim: { prints: "9 9" }
      - text: "`12 12`"
        why: Line 3 made a new object with a `size` of its own, before the change.
        claim: { prints: "12 12" }
      - text: "Nothing: line 4 is refused"
        why: "`const` stops you assigning the variable. It does not lock the object."
        claim: { rejects: ["main.ts:4"] }

  - id: ts-readonly-field-or-readonly-array
    topics: [immutability, ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Shelf {
          readonly books: string[] = [];
          films: readonly string[] = [];
        }

        const shelf = new Shelf();
        shelf.books.push('Emma');
        shelf.books = [];
        shelf.films.push('Jaws');
        shelf.films = [];
    options:
      - text: Lines 7 and 8
        why: A `readonly` field fixes which array it refers to, not what is in that array.
        claim: { rejects: ["main.ts:7", "main.ts:8"] }
      - text: Lines 7 and 10
        why: >-
          That swaps the two meanings. Before the name, `readonly` guards the field. In the type, it guards the
          contents.
        claim: { rejects: ["main.ts:7", "main.ts:10"] }
      - text: Lines 8 and 9
        correct: true
        why: "`books` cannot be assigned, and the type of `films` has no `push`. Each leaves the other way open."
        claim: { rejects: ["main.ts:8", "main.ts:9"] }
      - text: Lines 7, 8, 9 and 10
        why: "That would take both words on each field, as in `readonly books: readonly string[]`."
        claim: { rejects: ["main.ts:7", "main.ts:8", "main.ts:9", "main.ts:10"] }

  - id: ts-readonly-lost-in-a-call
    topics: [ts-runtime, immutability]
    language: typescript
    prompt: There is no cast here. What happens when you compile and run this?
    files:
      main.ts: |
        class Ticket {
          constructor(readonly price: number) {}
        }

        function makeFree(item: { price: number }): void {
          item.price = 0;
        }

        const ticket = new Ticket(40);
        makeFree(ticket);
        console.log(ticket.price);
    options:
      - text: It throws a `TypeError`
        why: "`readonly` is erased. At run time, `price` is an ordinary property."
        misconception: ts-readonly-at-runtime
        claim: { throws: "TypeError" }
      - text: Line 10 is refused
        why: You might hope so, but TypeScript lets a `readonly` property pass for a writable one.
        claim: { rejects: ["main.ts:10"] }
      - text: It prints `40`
        why: The function receives the ticket itself, not a copy.
        misconception: assignment-copies
        claim: { prints: "40" }
      - text: It prints `0`
        correct: true
        why: "`readonly` is checked only on the type in hand, and the type of `item` does not have it."
        claim: { prints: "0" }

  - id: ts-constructor-keeps-the-array
    topics: [leaks, constructors]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        class Party {
          readonly #guests: readonly string[];
          constructor(guests: string[]) { this.#guests = guests; }
          get size(): number { return this.#guests.length; }
        }

        const names = ['Ada', 'Ben'];
        const party = new Party(names);
        names.push('Mal');
        console.log(party.size);
    options:
      - text: "`2`"
        why: Passing an array copies only the reference. The party needed `[...guests]`.
        misconception: assignment-copies
        claim: { prints: "2" }
      - text: "`3`"
        correct: true
        why: "`names` and `#guests` are one array, and the caller's reference to it is not read-only."
        claim: { prints: "3" }
      - text: "Nothing: it throws a `TypeError`"
        why: Storing an array in a `readonly` field does not freeze it.
        misconception: ts-readonly-at-runtime
        claim: { throws: "TypeError" }
      - text: "Nothing: line 9 is refused"
        why: The type of `names` is still `string[]`, whatever the class calls it.
        claim: { rejects: ["main.ts:9"] }

  - id: ts-getter-that-survives-a-cast
    topics: [leaks, ts-runtime]
    language: typescript
    prompt: Which expressions in the blank keep the diary whole, so that this prints `1`? Choose all that do.
    files:
      main.ts: |
        class Diary {
          #days = ['Monday'];
          get days(): readonly string[] { return ___; }
        }

        const diary = new Diary();
        (diary.days as string[]).pop();
        console.log(diary.days.length);
    options:
      - text: "`[...this.#days]`"
        correct: true
        why: The caller empties a copy. A shallow one is enough, because strings cannot change.
        claim: { fill: "[...this.#days]", prints: "1" }
      - text: "`this.#days`"
        why: That is the diary's own array, and the cast removes the only guard on it.
        misconception: ts-readonly-at-runtime
        claim: { fill: "this.#days", prints: "1" }
      - text: "`this.#days as readonly string[]`"
        why: A cast changes the type and makes no new array.
        misconception: view-is-copy
        claim: { fill: "this.#days as readonly string[]", prints: "1" }
      - text: "`structuredClone(this.#days)`"
        correct: true
        why: A deep copy is more than strings need, but it is safe.
        claim: { fill: "structuredClone(this.#days)", prints: "1" }
      - text: "`this.#days.sort()`"
        why: "`sort` rearranges the array where it is, and returns that same array."
        claim: { fill: "this.#days.sort()", prints: "1" }

  - id: ts-view-or-snapshot
    topics: [leaks]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        const queue = ['Ada'];
        const first: readonly string[] = queue;
        const second: readonly string[] = [...queue];
        queue.push('Ben');
        console.log(first.length, second.length);
    options:
      - text: "`1 1`"
        why: A `readonly` type makes no copy. `first` is the queue itself, and shows each later change.
        misconception: view-is-copy
        claim: { prints: "1 1" }
      - text: "`2 2`"
        why: The spread made a separate array, which the `push` does not reach.
        claim: { prints: "2 2" }
      - text: "`2 1`"
        correct: true
        why: "`first` is a view of the same array, and `second` is a copy made before the `push`."
        claim: { prints: "2 1" }
      - text: "`1 2`"
        why: It is the spread that copies, and the plain assignment that shares.
        claim: { prints: "1 2" }

  - id: ts-copy-deep-enough
    topics: [leaks]
    language: typescript
    prompt: Which expression in the blank keeps the route safe, so that this prints `5`?
    files:
      main.ts: |
        class Route {
          #legs = [{ to: { x: 5 } }];
          get legs() { return ___; }
        }

        const route = new Route();
        for (const leg of route.legs) leg.to.x = 0;
        for (const leg of route.legs) console.log(leg.to.x);
    options:
      - text: "`structuredClone(this.#legs)`"
        correct: true
        why: "It copies all three levels: the array, each leg, and each `to`."
        claim: { fill: "structuredClone(this.#legs)", prints: "5" }
      - text: "`[...this.#legs]`"
        why: The array is new, but it holds the route's own legs.
        misconception: shallow-copy-protects
        claim: { fill: "[...this.#legs]", prints: "5" }
      - text: "`Object.freeze([...this.#legs])`"
        why: Freezing the new array does nothing for the objects inside it.
        misconception: shallow-copy-protects
        claim: { fill: "Object.freeze([...this.#legs])", prints: "5" }
      - text: "`this.#legs`"
        why: Returning an array copies only the reference to it.
        misconception: assignment-copies
        claim: { fill: "this.#legs", prints: "5" }

  - id: ts-what-freeze-stops
    topics: [immutability, ts-runtime]
    language: typescript
    prompt: Which statements in the blank throw a `TypeError`? Choose all that do.
    files:
      main.ts: |
        const gig: any = Object.freeze({
          city: 'Oslo',
          songs: ['Intro'],
          date: Object.freeze(new Date()),
        });

        ___
    options:
      - text: "`gig.songs.push('Encore');`"
        why: Freezing covers one object. The array inside it is another, and is not frozen.
        claim: { fill: "gig.songs.push('Encore');", throws: "TypeError" }
      - text: "`gig.city = 'Riga';`"
        correct: true
        why: "`city` is a property of the frozen object, and freezing holds even against `any`."
        claim: { fill: "gig.city = 'Riga';", throws: "TypeError" }
      - text: "`gig.date.setTime(0);`"
        why: A date does not keep its time in a property, so even a frozen one can be changed.
        claim: { fill: "gig.date.setTime(0);", throws: "TypeError" }
      - text: "`gig.songs = [];`"
        correct: true
        why: This assigns a property of the frozen object itself.
        claim: { fill: "gig.songs = [];", throws: "TypeError" }

  - id: ts-result-thrown-away
    topics: [immutability]
    language: typescript
    prompt: What does this print?
    files:
      main.ts: |
        class Length {
          constructor(readonly cm: number) {}
          plus(cm: number): Length { return new Length(this.cm + cm); }
        }

        const shelf = new Length(80);
        shelf.plus(5);
        const longer = shelf.plus(20);
        console.log(shelf.cm, longer.cm);
    options:
      - text: "`105 105`"
        why: "`plus` never changes the object that it is called on."
        claim: { prints: "105 105" }
      - text: "`80 100`"
        correct: true
        why: Each call makes a new length from the unchanged 80. The one from line 7 is thrown away.
        claim: { prints: "80 100" }
      - text: "`85 105`"
        why: Line 7 does make a length of 85, but nothing keeps it, and `shelf` stays as it was.
        claim: { prints: "85 105" }
      - text: "Nothing: line 3 is refused"
        why: Line 3 only reads `this.cm`. It assigns no field.
        claim: { rejects: ["main.ts:3"] }

  - id: ts-which-needs-no-copy
    topics: [leaks, design]
    language: typescript
    prompt: >-
      A getter returns a `#` field directly, with no copy. For which type of field is that safe from every caller?
    options:
      - text: "`Date`"
        why: A caller can change a date with methods such as `setTime`.
        misconception: assignment-copies
      - text: "`readonly number[]`"
        why: The type is erased, so a cast or a JavaScript caller can change the array.
        misconception: ts-readonly-at-runtime
      - text: "`string`"
        correct: true
        why: A string can never be changed, so sharing one gives nothing away.
      - text: "`{ readonly x: number }`"
        why: The object is shared, and nothing guards `x` while the program runs.
        misconception: ts-readonly-at-runtime

  - id: ts-private-is-not-immutable
    topics: [immutability, design]
    language: typescript
    prompt: Every field of a class is private, and it has no setters. Are its objects immutable?
    options:
      - text: Yes, because nothing outside the class can assign a field
        why: Outsiders can still call a method, such as `add()`, that makes the change for them.
        misconception: private-makes-immutable
      - text: Yes, provided that the fields use `#` rather than `private`
        why: "`#` decides who can reach a field, not whether it changes."
        misconception: private-makes-immutable
      - text: "No: only an object passed to `Object.freeze` can be immutable"
        why: >-
          An object with only `#` fields of numbers or strings, which its methods never assign, keeps its state
          without freezing.
      - text: Not if one of its methods changes a field, or leaks an array
        correct: true
        why: Immutability depends on everything that the methods do and hand out.
