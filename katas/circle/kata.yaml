title: A circle that does its own sums
language: java
level: 1
topics: [accessors, design]
hints:
  - >-
    See what `Landscaper` does with the radius each time it gets it. Which class
    should know those formulas?
  - >-
    Fill in the three methods of `Circle` first. They need no new fields. Then
    delete the getter and the setter, and the compiler will point at each line
    of `Landscaper` that has to change.
  - |-
    In `Circle`, `area()` returns `Math.PI * radius * radius`. In `Landscaper`,
    each method shrinks to one line with no geometry in it:

    ```java
    return lawn.area() * 8;
    return lawn.circumference() * 5;
    return lawn.diameter() <= plotWidth;
    ```
rules:
  garden.Circle:
    access: public
    kind: class
    constructors: { "(double)": public }
    methods:
      area(): public
      circumference(): public
      diameter(): public
  garden.Landscaper:
    access: public
    constructors: { "()": public }
    methods:
      turfCost(Circle): public
      edgingCost(Circle): public
      "fits(Circle, double)": public
