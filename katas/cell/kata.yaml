title: Mind the units
language: java
level: 2
topics: [validation, constructors, accessors]
hints:
  - >-
    What can a caller learn from the name `getDiameter`? And which line should
    have objected when a cell was made 8000 micrometres wide?
  - >-
    Store one diameter, and let the nanometre getter multiply. In the
    constructor, "included" means `>=` or `<=`, and "not included" means `>`.
    `Math.min(a, b)` gives the smaller of two numbers, which suits `grow`.
  - |-
    Declare `private final double increment;`. Checks written this way round
    refuse `NaN` too:

    ```java
    if (!(increment > 0 && increment <= 5)) {
        throw new IllegalArgumentException("Increment out of range.");
    }
    ```

    `grow` is `diameter = Math.min(diameter + increment, 100);`, and the
    microscope should call `getDiameterNanometres()`.
rules:
  lab.Cell:
    access: public
    constructors: { "(double, double)": public }
    methods:
      getDiameterMicrometres(): public
      getDiameterNanometres(): public
      grow(): public
  lab.Microscope:
    access: public
    constructors: { "()": public }
    methods:
      fitsInView(Cell): public
