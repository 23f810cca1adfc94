title: A chest with three holes
language: typescript
level: 2
topics: [leaks, ts-runtime]
hints:
  - >-
    Follow the array. Where does it come from, and which members return it?
    Whoever holds the same array as the chest can change the chest.
  - >-
    `readonly string[]` is erased, so it stops no cast and no JavaScript caller.
    `[...gems]` makes a new array. Note that `sort()` rearranges the array it is
    called on, and returns that same array.
  - >-
    Copy in three places: `this.#gems = [...gems]` in the constructor,
    `return [...this.#gems]` in the getter, and `[...this.#gems].sort()` in
    `sorted`.
rules:
  Chest:
    access: public
    constructors: public
    privacy: hard
    methods: { get gems: public, add: public, sorted: public }
exports:
  chest.ts: [Chest]
  "*": []
