title: A frozen list of soft gems
language: java
level: 2
topics: [leaks, immutability]
hints:
  - >-
    `List.copyOf` made a second list. Did it make a second ruby? Find every way
    in which a caller can come to hold a gem that the appraisal also holds.
  - >-
    There are three: the constructor, `gems()` and `heaviest()`. Either make new
    gems at all three, or change `Gem` so that sharing one does no harm.
  - >-
    The short way: make `carats` final, check it in the constructor, and let
    `recut` be `return new Gem(name, carats);`. The other way: loop over the
    list and add `new Gem(gem.name(), gem.carats())` to a new one, at each door.
rules:
  jeweller.Gem:
    access: public
    kind: class
    final: true
    constructors: { "(String, int)": public, (Gem): public }
    methods:
      name(): public
      carats(): public
      recut(int): public
      copy(): public
  jeweller.Appraisal:
    access: public
    kind: class
    final: true
    constructors: { (List): public }
    methods:
      gems(): public
      heaviest(): public
      totalCarats(): public
