title: A time slot that stays put
language: typescript
level: 1
topics: [immutability, ts-modifiers]
hints:
  - >-
    Two meetings hold the very same `Slot`. That does no harm if a slot can
    never change, and `readonly` makes the compiler find every line that tries.
  - >-
    `constructor(readonly start: number, readonly end: number)` declares both
    fields and assigns them. `later` builds a new `Slot`, so the constructor's
    check covers it too.
  - |-
    A meeting does change, by swapping one slot for another. Give it a private
    field and a `get slot()`, and then:

    ```ts
    postpone(minutes: number): void {
      this.#slot = this.#slot.later(minutes);
    }
    ```
rules:
  Slot:
    access: public
    constructors: public
    finalFields: true
    fields: { start: public, end: public }
    methods: { get start: public, get end: public, later: public }
  Meeting:
    access: public
    constructors: public
    fields: { title: public }
    methods: { get title: public, get slot: public, postpone: public }
exports:
  slot.ts: [Slot]
  meeting.ts: [Meeting]
  "*": []
