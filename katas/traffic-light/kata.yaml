title: No jumping the lights
language: java
level: 1
topics: [design, accessors, validation]
hints:
  - >-
    Who chooses the new colour at present, the caller or the light? Each column
    of the table is a method in which the light chooses.
  - >-
    Each method looks at the current colour, then either assigns the new one or
    throws. Compare strings with `equals`. In `next`, use `else if`, or one call
    will run through several colours.
  - |-
    Delete `setColour`. Here is `repair`:

    ```java
    if (!colour.equals("flashing")) {
        throw new IllegalStateException("The light is not broken.");
    }
    colour = "red";
    ```

    `next` has a branch for each working colour, and an `else` that throws.
rules:
  road.TrafficLight:
    access: public
    constructors: { "()": public }
    methods:
      getColour(): public
      next(): public
      reportFault(): public
      repair(): public
