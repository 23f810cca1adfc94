title: A record is only skin deep
language: java
level: 2
topics: [closed-types, leaks, validation]
hints:
  - >-
    Picture the constructor and the accessor that the compiler writes for this
    record. What do they check, and what do they copy?
  - >-
    Write a compact constructor: `public Roster { ... }`, with no parameter list.
    Check the parameters, then assign to the *parameters*, without `this.`. To
    spot a repeat, note that `add` on a `HashSet` returns false the second time.
  - |-
    Check for nulls before you copy, or `List.copyOf` throws the wrong exception.
    End the compact constructor like this:

    ```java
    team = team.strip();
    players = List.copyOf(players);
    ```

    In `with`, add the player to `new ArrayList<>(players)`, and make a new
    roster from that.
rules:
  league.Roster:
    access: public
    kind: record
    constructors: { "(String, List)": public }
    methods: { with(String): public }
