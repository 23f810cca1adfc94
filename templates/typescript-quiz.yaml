# yaml-language-server: $schema=../.schemas/quiz.schema.json
title: Behind the counter
questions:
  - id: reading-a-private-field
    topics: [private]
    prompt: Does this compile?
    files:
      shop.ts: |
        class Shelf { private stock = 2; }
        class Shop { count(shelf: Shelf) { return shelf.stock; } }
    # An option is correct exactly when its claim holds. "encap-kata pack check" asks the compiler.
    options:
      - text: No, line 2 is refused
        correct: true
        why: Only Shelf's own code may use its private field.
        claim: { rejects: ["shop.ts:2"] }
      - text: Yes
        why: Sharing a file gives no access to private members.
        claim: { compiles: true }
