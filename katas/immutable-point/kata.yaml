title: A point that stays put
language: java
level: 2
topics: [immutability, accessors]
hints:
  - >-
    Mark the two fields of `Point` as `final` and save. The compiler will show
    you every line that changes a point.
  - >-
    Where a method changed `this`, make it build and return a `new Point`. Then
    look at `Robot.move`: what becomes of the point that `translate` returns?
  - |-
    Declare `public final class Point`, and delete the setters. Then:

    ```java
    public Point translate(int dx, int dy) {
        return new Point(Math.addExact(x, dx), Math.addExact(y, dy));
    }
    ```

    `withX` returns `new Point(x, this.y)`. The robot must keep the result:
    `position = position.translate(dx, dy);`.
rules:
  grid.Point:
    access: public
    final: true
    finalFields: true
    constructors: { "(int, int)": public }
    methods:
      getX(): public
      getY(): public
      withX(int): public
      withY(int): public
      "translate(int, int)": public
  grid.Robot:
    access: public
    constructors: { "(Point)": public }
    methods:
      "move(int, int)": public
      goHome(): public
      getPosition(): public
      getHome(): public
