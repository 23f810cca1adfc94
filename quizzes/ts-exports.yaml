title: The module as a boundary
questions:
  - id: ts-import-what-is-not-exported
    topics: [ts-modules]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      tax.ts: |
        const rate = 0.2;
        export function taxOn(price: number): number {
          return price * rate;
        }
      main.ts: |
        import { taxOn } from './tax.js';
        import { rate } from './tax.js';

        console.log(taxOn(50));
    options:
      - text: None
        why: An import can take only what the other file has chosen to export.
        claim: { compiles: true }
      - text: Only `main.ts` line 2
        correct: true
        why: "`rate` is not exported, so it is private to `tax.ts`."
        claim: { rejects: ["main.ts:2"] }
      - text: "`main.ts` lines 2 and 4"
        why: "`taxOn` is exported. The caller need not be able to see what it uses inside."
        claim: { rejects: ["main.ts:2", "main.ts:4"] }
      - text: Only `tax.ts` line 3
        why: An exported function may use anything in its own file.
        claim: { rejects: ["tax.ts:3"] }

  - id: ts-what-an-importer-can-change
    topics: [ts-modules, leaks]
    language: typescript
    prompt: Which statements compile in the blank? Choose all that do.
    files:
      game.ts: |
        export let level = 1;
        export const players = ['Ada'];
        export function levelUp(): void { level++; }
      main.ts: |
        import { level, levelUp, players } from './game.js';

        ___
    options:
      - text: "`level = 99;`"
        why: An import can never be assigned, even if it was declared with `let`.
        claim: { fill: "level = 99;", compiles: true }
      - text: "`players.pop();`"
        correct: true
        why: "`const` fixes the variable, not the array. Exporting it lets any file empty it."
        claim: { fill: "players.pop();", compiles: true }
      - text: "`levelUp();`"
        correct: true
        why: The module changes its own variable, on its own terms.
        claim: { fill: "levelUp();", compiles: true }
      - text: "`players = [];`"
        why: This assigns to an import, which is always refused.
        claim: { fill: "players = [];", compiles: true }

  - id: ts-one-module-one-state
    topics: [ts-modules]
    language: typescript
    prompt: What does this print?
    files:
      ids.ts: |
        let last = 0;
        export function nextId(): number { return ++last; }
      admin.ts: |
        import { nextId } from './ids.js';
        export const adminId = nextId();
      main.ts: |
        import { adminId } from './admin.js';
        import { nextId } from './ids.js';

        console.log(adminId, nextId());
    options:
      - text: "`1 1`"
        why: An import makes no copy of a module. Both files use the same `last`.
        claim: { prints: "1 1" }
      - text: "`2 1`"
        why: "`admin.ts` runs when it is imported, before the rest of `main.ts`."
        claim: { prints: "2 1" }
      - text: "Nothing: `ids.ts` line 2 is refused"
        why: An exported function may use and change a variable that is not exported.
        claim: { rejects: ["ids.ts:2"] }
      - text: "`1 2`"
        correct: true
        why: A module runs once, so there is one hidden counter for the whole program.
        claim: { prints: "1 2" }

  - id: ts-object-of-a-hidden-class
    topics: [ts-modules, leaks]
    language: typescript
    prompt: What happens when you compile and run this?
    files:
      config.ts: |
        class Settings { retries = 3; }
        const current = new Settings();
        export function settings(): Settings { return current; }
      main.ts: |
        import { settings } from './config.js';

        settings().retries = -1;
        console.log(settings().retries);
    options:
      - text: It prints `-1`
        correct: true
        why: Only the names are hidden. The function hands out the object itself, with its public field.
        claim: { prints: "-1" }
      - text: It prints `3`
        why: Each call returns a reference to the same object, not a copy.
        misconception: assignment-copies
        claim: { prints: "3" }
      - text: "`main.ts` lines 3 and 4 are refused"
        why: You need not be able to name a class to use the public members of its objects.
        claim: { rejects: ["main.ts:3", "main.ts:4"] }
      - text: "`config.ts` line 3 is refused"
        why: An exported function may return a type that is not exported.
        claim: { rejects: ["config.ts:3"] }

  - id: ts-export-the-type-alone
    topics: [ts-modules, constructors]
    language: typescript
    prompt: >-
      Other files should be able to name `Receipt`, but not to make one. Which line in the blank refuses only line
      4 of `main.ts`?
    files:
      till.ts: |
        class Receipt { #paid = true; }
        export function pay(): Receipt { return new Receipt(); }
        ___
      main.ts: |
        import { pay, Receipt } from './till.js';

        const real: Receipt = pay();
        const fake = new Receipt();
    options:
      - text: "`export { Receipt };`"
        why: That exports the class itself, constructor and all, so nothing is refused.
        claim: { fill: "export { Receipt };", rejects: ["main.ts:4"] }
      - text: "`export default Receipt;`"
        why: >-
          That hands over the whole class, under the name `default`. It is the import of `Receipt` that then
          fails.
        claim: { fill: "export default Receipt;", rejects: ["main.ts:4"] }
      - text: "`export type { Receipt };`"
        correct: true
        why: The type can be named, but `new` needs the class as a value, and that stays in `till.ts`.
        claim: { fill: "export type { Receipt };", rejects: ["main.ts:4"] }
      - text: Nothing
        why: Then the import itself is refused, and no other file can name the type.
        claim: { fill: "", rejects: ["main.ts:4"] }

  - id: ts-same-file-is-not-inside
    topics: [ts-modules, ts-modifiers]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      main.ts: |
        class Vault {
          private gold = 1;
          protected silver = 2;
          copper = 3;
        }

        export function audit(vault: Vault): void {
          console.log(vault.gold);
          console.log(vault.silver);
          console.log(vault.copper);
        }
    options:
      - text: Only line 8
        why: "`protected` admits subclasses, not the rest of the file."
        misconception: ts-protected-includes-module
        claim: { rejects: ["main.ts:8"] }
      - text: Lines 8 and 9
        correct: true
        why: A function in the same file is an outsider like any other.
        claim: { rejects: ["main.ts:8", "main.ts:9"] }
      - text: None
        why: Modifiers are about classes. The file that the code is in makes no difference to them.
        misconception: ts-protected-includes-module
        claim: { compiles: true }
      - text: Lines 8, 9 and 10
        why: "`copper` is public, whether or not its class is exported."
        claim: { rejects: ["main.ts:8", "main.ts:9", "main.ts:10"] }
    explanation: >-
      To share a member with one file alone, make it public, and keep both the class and its objects inside that
      file.

  - id: ts-cast-at-a-module
    topics: [ts-modules, ts-runtime]
    language: typescript
    prompt: >-
      `import * as dice` gathers a module's exports into one object. What happens when you compile and run this?
    files:
      dice.ts: |
        let seed = 4;
        export function roll(): number { return (seed++ % 6) + 1; }
      main.ts: |
        import * as dice from './dice.js';

        console.log((dice as any).seed);
    options:
      - text: It prints `4`
        why: A cast gets past `private`, which is erased. A missing `export` is part of JavaScript, and stays.
        claim: { prints: "4" }
      - text: "`main.ts` line 3 is refused"
        why: After `as any`, the compiler accepts any property.
        claim: { rejects: ["main.ts:3"] }
      - text: It throws a `ReferenceError`
        why: That is the error for an unknown variable. This reads a property, and a missing one is no error.
        claim: { throws: "ReferenceError" }
      - text: It prints `undefined`
        correct: true
        why: The object holds only the exports. `seed` is not in it, and no cast can put it there.
        claim: { prints: "undefined" }

  - id: ts-index-is-a-signpost
    topics: [ts-modules]
    language: typescript
    prompt: Which lines does the compiler refuse?
    files:
      shop/stock.ts: |
        export const shelves = ['tea'];
        export function count(): number { return shelves.length; }
      shop/index.ts: |
        export { count } from './stock.js';
      main.ts: |
        import { count } from './shop/index.js';
        import { shelves as front } from './shop/index.js';
        import { shelves as back } from './shop/stock.js';
    options:
      - text: Only `main.ts` line 2
        correct: true
        why: The index does not pass on `shelves`, but nothing stops a file from going round it.
        claim: { rejects: ["main.ts:2"] }
      - text: "`main.ts` lines 2 and 3"
        why: A folder is no boundary to the compiler. What a file exports, any other file may import.
        claim: { rejects: ["main.ts:2", "main.ts:3"] }
      - text: Only `main.ts` line 3
        why: An index offers only the names that it lists, and does not guard the files beside it.
        claim: { rejects: ["main.ts:3"] }
      - text: None
        why: The index passes on `count` alone, so line 2 asks it for something that it lacks.
        claim: { compiles: true }

  - id: ts-only-the-real-ones
    topics: [ts-modules, ts-runtime]
    language: typescript
    prompt: What does this print?
    files:
      door.ts: |
        export interface Pass { readonly name: string }
        const issued = new Set<Pass>();
        export function issue(name: string): Pass {
          const pass = { name };
          issued.add(pass);
          return pass;
        }
        export function admits(pass: Pass) { return issued.has(pass); }
      main.ts: |
        import { admits, issue } from './door.js';

        const pass = issue('Ada');
        console.log(admits(pass), admits({ ...pass }));
    options:
      - text: "`true true`"
        why: A set compares objects by which one they are, not by what they contain.
        claim: { prints: "true true" }
      - text: "Nothing: `main.ts` line 4 is refused"
        why: The copy has the shape of a `Pass`, which is all that the compiler asks.
        claim: { rejects: ["main.ts:4"] }
      - text: "`true false`"
        correct: true
        why: The copy fools the compiler, but it is not one of the objects in the module's private set.
        claim: { prints: "true false" }
      - text: "`false false`"
        why: "`issue` returns the very object that it put in the set."
        misconception: assignment-copies
        claim: { prints: "false false" }

  - id: ts-safe-to-change
    topics: [ts-modules, why-hide]
    language: typescript
    prompt: Other teams use your module, and you cannot see their code. Which change is sure not to break them?
    options:
      - text: Removing an export that your own code no longer calls
        why: Someone else may import it. Every export is a promise.
      - text: Renaming a much-used helper function that is not exported
        correct: true
        why: No other file can name it, so no other file can depend on its name.
      - text: Turning an exported array into an exported `Map`
        why: Callers may index it or loop over it as an array.
      - text: Renaming an export whose comment says "internal"
        why: A comment stops nobody from importing it.

  - id: ts-export-for-a-report
    topics: [ts-modules, design]
    language: typescript
    prompt: >-
      `cart.ts` hides its array of items. Now `banner.ts` needs to show how many there are. What should `cart.ts`
      export for it?
    options:
      - text: The array, declared with `const` so that it stays the same
        why: "`const` fixes the variable. Any importer could still change the contents."
      - text: The array, with a `readonly` type so that nobody changes it
        why: That holds only in the compiler, and it ties the banner to the way that items are stored.
        misconception: ts-readonly-at-runtime
      - text: A pair of functions, `getItems()` and `setItems(items)`
        why: That gives everyone the power to replace the cart, when all that was needed was a number.
        misconception: accessors-are-encapsulation
      - text: A function `itemCount()` that returns a number
        correct: true
        why: It answers the question that was asked, and gives away neither the data nor its form.

  - id: ts-rule-across-two-objects
    topics: [design, ts-modules]
    language: typescript
    prompt: >-
      A library's rule is that a book is on loan exactly when it is on some member's list. Which design makes it
      impossible for callers to break that?
    options:
      - text: Export `lend` and `giveBack`, and hide both records
        correct: true
        why: Each function changes both sides together, and there is no way to change one alone.
      - text: Give `Book` and `Member` a setter each, which checks its value
        why: Each value can be valid alone while the two disagree, since a caller may use only one setter.
        misconception: accessors-are-encapsulation
      - text: Export both records, and document the order of the updates
        why: A document asks callers to keep the rule. It does not make them.
      - text: Use `#` fields, with public `markOnLoan` and `addLoan` methods
        why: The fields are hidden, but a caller can still do half of the job.
