title: A locker that stays locked
language: typescript
level: 1
topics: [ts-runtime, ts-modifiers]
hints:
  - >-
    `private` is a note to the type checker, and is gone when the program runs.
    One kind of name is guarded by JavaScript itself.
  - >-
    Write `#code` in place of `private code`, and `this.#code` wherever it is
    used. The `#` is part of the name, and takes no `private` in front.
  - >-
    There are five members to convert: two fields and three methods. A method
    works the same way: declare `#forgive(): void { ... }`, and call
    `this.#forgive()`.
rules:
  Locker:
    access: public
    constructors: public
    privacy: hard
    methods:
      get jammed: public
      open: public
      changeCode: public
exports:
  locker.ts: [Locker]
  "*": []
