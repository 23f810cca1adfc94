title: A point that tools can read
language: java
level: 1
topics: [accessors]
hints:
  - >-
    `getX` and `setX` are the pattern. The editor goes by the names of methods,
    so the names of your private fields do not matter at all.
  - >-
    You need seven more methods: a pair each for `y`, `visible` and `label`, and
    a lone getter for `distance`. A stored distance would be wrong as soon as
    the point moved.
  - |-
    Make the fields private. These are the three getters that are easy to miss:

    ```java
    public boolean isVisible() { return visible; }
    public String getLabel() { return text; }
    public double getDistance() { return Math.hypot(x, y); }
    ```

    `setLabel` checks for `null` before it assigns to `text`.
rules:
  map.Point:
    access: public
    constructors: { "()": public }
    methods:
      getX(): public
      setX(int): public
      getY(): public
      setY(int): public
      isVisible(): public
      setVisible(boolean): public
      getLabel(): public
      setLabel(String): public
      getDistance(): public
