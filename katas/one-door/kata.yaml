title: One door into the machine
language: java
level: 2
topics: [packages, public, package-private]
hints:
  - >-
    A class's package is said twice: by its folder, and by the first line of its
    file. Change both for the four classes, and then see what `Barista` lacks.
  - >-
    `Barista` needs `import cafe.machine.CoffeeMachine;`. To hide a class, delete
    the `public` before `class`. `Barista` then cannot use the tank, so the
    machine must do that for it.
  - |-
    Each part starts like `package cafe.machine;` and `class Tank {`. In
    `CoffeeMachine`, replace the two getters with `refill()` and this:

    ```java
    public boolean needsWater() {
        return tank.isEmpty();
    }
    ```
rules:
  cafe.machine.CoffeeMachine:
    access: public
    constructors: { (): public }
    methods:
      brew(): public
      needsWater(): public
      refill(): public
  cafe.machine.Tank:
    access: package
    methods: { isEmpty(): public, fill(): public, draw(): public }
  cafe.machine.Grinder:
    access: package
    methods: { grind(): public }
  cafe.machine.Boiler:
    access: package
    methods: { heat(int): public }
  cafe.Barista:
    access: public
    kind: class
    constructors: { (CoffeeMachine): public }
    methods: { serve(): public }
packages:
  cafe.machine: package
