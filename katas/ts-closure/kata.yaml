title: Private without a class
language: typescript
level: 2
topics: [ts-runtime, design]
hints:
  - >-
    The kiosk and the desk are one object under two types, and types are erased.
    You need two objects, and somewhere else to keep the numbers.
  - >-
    A variable declared inside `createQueue` lives on for as long as a function
    made there uses it. Each call makes a fresh one, and nothing outside can
    name it.
  - |-
    Start like this, and do not use `this` at all:

    ```ts
    let taken = 0;
    let called = 0;
    const kiosk = { take: () => ++taken };
    ```

    Build `desk` in the same way, and return `{ kiosk, desk }`.
exports:
  queue.ts: [createQueue]
  "*": []
