title: Three dials and one button
language: java
level: 2
topics: [design, private, validation]
hints:
  - >-
    What does `Controller` have to know about cells at present? Which of its
    lines would be the same for every experiment?
  - >-
    Move the loop into `start`, and put the steps in the right order. After that
    nothing outside needs the steps or the fields. Keep the dials apart from the
    fields that change during a run.
  - |-
    Check the range in each setter, hide the fields and steps, and write:

    ```java
    public int start() {
        fill();
        for (int hour = 0; hour < hours; hour++) {
            feed();
            divide();
        }
        return alive;
    }
    ```

    The controller calls the three setters, then returns `tube.start()`.
rules:
  lab.TestTube:
    access: public
    constructors: { "()": public }
    methods:
      setCells(int): public
      setFood(int): public
      setHours(int): public
      start(): public
  lab.Controller:
    access: public
    constructors: { "()": public }
    methods:
      "runExperiment(int, int, int)": public
