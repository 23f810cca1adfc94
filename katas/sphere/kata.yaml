title: Three numbers that must agree
language: java
level: 1
topics: [constructors, validation, private]
hints:
  - >-
    List every way a sphere can get a radius, or go without one. After which of
    them are `area` and `volume` right?
  - >-
    Let `setRadius` do the whole job: check, store, update. The constructor can
    call it. Delete the other constructor: Java supplies an empty one only to a
    class that declares none.
  - |-
    Say what a good radius is and refuse the rest, which catches `NaN` too:

    ```java
    if (!(radius > 0 && radius <= 1_000_000)) {
        throw new IllegalArgumentException("Radius out of range.");
    }
    this.radius = radius;
    update();
    ```

    Then make `update` and the three fields private.
rules:
  planetarium.Sphere:
    access: public
    constructors: { "(double)": public }
    methods:
      setRadius(double): public
      getRadius(): public
      getArea(): public
      getVolume(): public
