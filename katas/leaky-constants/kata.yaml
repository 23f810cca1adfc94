title: Constants that are not
language: java
level: 2
topics: [leaks, immutability]
hints:
  - >-
    `final` stops `PRIZES = ...`. Does it stop `PRIZES[0] = ...`? And when a
    caller writes `new Ticket(myArray)`, which array is `numbers`?
  - >-
    Three things leak: the constant, the constructor's parameter and the result
    of `numbers()`. For the constant, you need a list that refuses `set` as well
    as `add`, which `Arrays.asList` does not. For the other two, use `clone()`.
  - >-
    Write `PRIZES = List.of(0, 5, 50, 1000)` and read it with `get(matches)`.
    In the constructor, write `int[] sorted = numbers.clone();` before you sort,
    and use only `sorted` from there on. Return `numbers.clone()` as well.
rules:
  lottery.Ticket:
    access: public
    kind: class
    constructors: { "(int[])": public }
    fields: { PICKS: public, PRIZES: public }
    methods:
      numbers(): public
      "prize(int[])": public
