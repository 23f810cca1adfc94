title: A lift that no subclass can overload
language: java
level: 3
topics: [overriding, protected, constructors]
hints:
  - >-
    Run the demo, and find the line of `ServiceLift` behind each overload. What
    is `trolleys` at the moment when the constructor of `Lift` calls
    `maxPeople()`?
  - >-
    Make the fields private and the four public methods `final`. Move the
    capacity check out of `admits` and into `board`, after the call to `admits`.
    `ServiceLift` hands its capacity up with `super(...)`, and `boardPorter`
    calls `board(1)`.
  - |-
    In `board`, ask first and check last. Subtracting keeps a huge group from
    overflowing the sum:

    ```java
    if (!admits(group) || group > capacity - people) {
        throw new IllegalStateException("That group cannot board.");
    }
    ```

    `ServiceLift` starts with `super(8 - 2 * trolleys);`, and `Lift()` can be
    just `this(8);`, which calls the other constructor.
rules:
  lifts.Lift:
    access: public
    constructors: { (): public, (int): protected }
    methods:
      capacity(): public
      people(): public
      empty(): public
      board(int): public
      admits(int): protected
  hotel.ServiceLift:
    access: public
    constructors: { (int): public }
    methods:
      capacity(): public
      people(): public
      empty(): public
      board(int): public
      admits(int): protected
      boardPorter(): public
