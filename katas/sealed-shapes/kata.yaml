title: Three shapes and no more
language: java
level: 2
topics: [closed-types, interfaces, overriding]
hints:
  - >-
    For each of the four types, list who should be allowed to extend or implement
    it directly. Which lists are empty?
  - >-
    An empty list means `final`. Any other means `sealed`, with `permits`. The
    compiler also offers `non-sealed`, but that lets everyone back in.
  - |-
    Two types are final, and two are sealed. `permits` comes last:

    ```java
    public sealed interface Shape permits Circle, Rectangle {
    public sealed class Rectangle implements Shape permits Square {
    ```
rules:
  glass.Shape:
    access: public
    kind: interface
    sealed: [Circle, Rectangle, Square]
    methods: { area(): public }
  glass.Circle:
    access: public
    final: true
    constructors: { (int): public }
    methods: { radius(): public, area(): public }
  glass.Rectangle:
    access: public
    sealed: [Square]
    constructors: { "(int, int)": public }
    methods: { width(): public, height(): public, area(): public }
  glass.Square:
    access: public
    final: true
    constructors: { (int): public }
    methods: { width(): public, height(): public, area(): public }
  glass.Glazier:
    access: public
    constructors: { (): public }
    methods: { price(Shape): public }
