title: Only 24 hours in a day
language: java
level: 2
topics: [constructors, immutability, private]
hints:
  - >-
    Every `new Hour` makes another object, even inside `Hour`. How many times
    should that happen in the whole life of the program?
  - >-
    Make all 24 once, and keep them in a private `static` array, which belongs
    to the class and not to any one hour. `of` checks its number and looks the
    hour up. `am`, `pm` and `plus` can all go through `of`.
  - |-
    Make the constructor private, and `value` final. Then:

    ```java
    private static final Hour[] ALL = makeAll();

    private static Hour[] makeAll() {
        Hour[] all = new Hour[24];
        for (int value = 0; value < 24; value++) {
            all[value] = new Hour(value);
        }
        return all;
    }
    ```

    `of` returns `ALL[value]`. Change every other `new Hour(...)` to `of(...)`.
rules:
  clock.Hour:
    access: public
    kind: class
    constructors: private
    finalFields: true
    methods:
      of(int): public
      am(int): public
      pm(int): public
      getValue(): public
      plus(int): public
