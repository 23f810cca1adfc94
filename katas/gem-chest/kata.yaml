title: The chest with two leaks
language: java
level: 1
topics: [leaks, immutability]
hints:
  - >-
    Count the lists. After `new GemChest(bag)` and a call to `gems()`, how many
    list objects are there, and who holds a reference to each?
  - >-
    There is only one, shared by the chest and its callers. The constructor must
    make a list of its own, which `add` can still change. And `gems()` must not
    hand out that very list.
  - >-
    In the constructor, write `this.gems = new ArrayList<>(gems);`. In `gems()`,
    return `List.copyOf(gems)`. You will need `import java.util.ArrayList;`.
rules:
  treasure.GemChest:
    access: public
    kind: class
    constructors: { (List): public }
    methods:
      add(String): public
      gems(): public
