title: An account that adds up
language: typescript
level: 1
topics: [ts-modifiers, accessors, validation]
hints:
  - >-
    While `balance` and `owner` are public fields, no check can guard them.
    Keep the values in private fields with other names, such as `cents`.
  - >-
    `get balance()` with no setter can be read but not assigned. `owner` needs
    both `get owner()` and `set owner(name)`, and the setter does the checking.
  - |-
    Check first, then change. `Number.isInteger` also turns away `NaN`:

    ```ts
    if (!Number.isInteger(amount) || amount < 1) {
      throw new RangeError('An amount is a whole number, 1 or more.');
    }
    ```

    In the constructor, `this.owner = owner` runs your setter and its check.
rules:
  Account:
    access: public
    constructors: public
    methods:
      get owner: public
      set owner: public
      get balance: public
      deposit: public
      withdraw: public
exports:
  account.ts: [Account]
  "*": []
