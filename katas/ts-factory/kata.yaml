title: One seat, one object
language: typescript
level: 2
topics: [constructors, ts-modifiers, ts-runtime]
hints:
  - >-
    `Seat.at` already reuses seats. The trouble is the ways round it: `new`, the
    public map, and a label in lower case.
  - >-
    Write `private constructor` and `static readonly #seats`. A private
    constructor is erased, so it also needs to ask for something that only
    `Seat.at` has.
  - |-
    Keep a key in the class, and pass it as a second argument from `at`:

    ```ts
    static readonly #key = Symbol();

    private constructor(label: string, key: symbol) {
      if (key !== Seat.#key) throw new TypeError('Use Seat.at().');
      this.#label = label;
    }
    ```
rules:
  Seat:
    access: public
    constructors: private
    final: true
    privacy: hard
    fields: { label: public }
    methods: { at: public, get label: public, book: public }
exports:
  seat.ts: [Seat]
  "*": []
