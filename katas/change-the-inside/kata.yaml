title: Change the inside, keep the outside
language: java
level: 2
topics: [why-hide, design, private]
hints:
  - >-
    Which lines can callers see, and which can they not? The field and the
    bodies of the methods are all yours to change.
  - >-
    Keep a `long` of cents, and let one private method check an amount and turn
    it into cents. Beware: `19.99 * 100` is `1998.9999999999998`, and a cast to
    `long` just chops off the fraction.
  - |-
    On the way in, use `Math.round(dollars * 100)`, which gives a `long`. Add,
    subtract and compare only cents. On the way out:

    ```java
    return cents / 100.0; // with a plain 100, Java would drop the cents
    ```
rules:
  club.Fund:
    access: public
    constructors: { "()": public }
    methods:
      add(double): public
      spend(double): public
      canAfford(double): public
      getDollars(): public
