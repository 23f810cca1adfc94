title: Export only the front door
language: typescript
level: 2
topics: [ts-modules, leaks]
hints:
  - >-
    Delete `export` from everything that the task does not list. The errors in
    `report.ts` then show what it really needs to know.
  - >-
    Hiding a class's name does not hide its objects. As long as `follow` returns
    a `Link`, callers can change it. Return only the string.
  - >-
    `codes()` is `[...links.keys()]`, and `visits(code)` reads the count without
    adding to it. In `report.ts`, map over `codes()` and call `visits`, not
    `follow`.
exports:
  links.ts: [shorten, follow, visits, codes]
  report.ts: [report]
  "*": []
