title: Numbers that prove they were checked
language: typescript
level: 3
topics: [ts-modifiers, validation]
hints:
  - >-
    `type Cents = number` is only another name for `number`. Each type needs
    something extra in its shape, which no other file can supply.
  - |-
    Declare a symbol, keep it unexported, and use it as a key:

    ```ts
    declare const isCents: unique symbol;
    export type Cents = number & { readonly [isCents]: true };
    ```

    `Percent` needs a different mark.
  - >-
    After its check, `cents` ends with `return value as Cents`, and `percent`
    likewise. Arithmetic gives a plain number again, so `discounted` passes its
    result through `cents(...)`.
exports:
  price.ts: [cents, percent, discounted]
  "*": []
