title: The card number in the log
language: typescript
level: 2
topics: [ts-runtime, leaks]
hints:
  - >-
    `JSON.stringify`, a spread and `Object.values` all walk over an object's
    properties. A `private` field is a property like any other. A `#` field is
    not.
  - >-
    Getters are not written to JSON, so say what is: `JSON.stringify` calls a
    method named `toJSON`, and writes what that returns. Then read every string
    that the class builds.
  - |-
    Keep the number in `#number`, take it out of `toString` and the error, and
    add:

    ```ts
    toJSON(): { holder: string; last4: string } {
      return { holder: this.holder, last4: this.last4 };
    }
    ```
rules:
  Card:
    access: public
    constructors: public
    fields: { holder: public, last4: public }
    methods:
      get holder: public
      get last4: public
      matches: public
      toJSON: public
      toString: public
exports:
  card.ts: [Card]
  "*": []
