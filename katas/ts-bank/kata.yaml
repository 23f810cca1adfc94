title: The whole bank
language: typescript
level: 3
topics: [ts-modules, ts-runtime, leaks, design]
hints:
  - >-
    Decide first where the money lives. If it is in the account, the bank needs
    a way to change it that nobody else has. It is simpler for the bank to keep
    the records, and for an account to be a window onto them.
  - >-
    Give the bank a `#ledgers` map from each `Account` to its array of entries.
    An account that is not a key of the map is foreign or forged. Make `Account`
    an interface, and have `open` build an object whose getters close over the
    array.
  - |-
    In `open`, with a helper `sum` that adds up the amounts:

    ```ts
    const entries: Entry[] = [];
    const account: Account = Object.freeze({
      owner,
      get balance() { return sum(entries); },
      get history() { return structuredClone(entries); },
    });
    this.#ledgers.set(account, entries);
    ```

    In `transfer`, make every check before the first `push`.
rules:
  Bank:
    access: public
    constructors: public
    privacy: hard
    methods:
      get total: public
      open: public
      deposit: public
      transfer: public
exports:
  bank.ts: [Bank]
  statement.ts: [statement]
  "*": []
