title: Everything was public
language: java
level: 3
topics: [narrowing, errors, protected, package-private]
hints:
  - >-
    Take one member at a time, and search for its name. Where is its furthest
    caller: in the same class, the same package, a subclass elsewhere, or
    somewhere else? A method that overrides it counts too.
  - >-
    Every field can be private. Three classes are never named outside their own
    package, and nor are their constructors. `Dvd` is a subclass in another
    package: see what it needs from `Item`, and put `@Override` on its method.
  - |-
    - Public: `Kiosk` and its four members; `Desk`, its constructor, `lend`,
      `takeBack` and `fines`; `Catalog`, its constructor, `add`, `addBook` and
      `find`; `Item`, `checkOut` and `checkIn`.
    - Protected: the constructor of `Item`, and `loanDays` in `Item` and `Dvd`.
    - No modifier: `Book`, `Dvd` and `Loan`, their constructors, `hasTitle`,
      `isFor` and `close`.
    - Private: all the rest.
rules:
  library.stock.Item:
    access: public
    constructors: { (String): protected }
    methods:
      checkOut(int): public
      checkIn(): public
      loanDays(): protected
      hasTitle(String): package
  library.stock.Book:
    access: package
    constructors: { (String): package }
    methods:
      checkOut(int): public
      checkIn(): public
      loanDays(): protected
      hasTitle(String): package
  library.stock.Catalog:
    access: public
    constructors: { (): public }
    methods:
      add(Item): public
      addBook(String): public
      find(String): public
  library.loans.Loan:
    access: package
    constructors: { "(Item, int)": package }
    methods:
      isFor(Item): package
      close(int): package
  library.loans.Desk:
    access: public
    kind: class
    constructors: { (Catalog): public }
    methods:
      "lend(String, int)": public
      "takeBack(String, int)": public
      fines(): public
  library.kiosk.Dvd:
    access: package
    constructors: { (String): package }
    methods:
      checkOut(int): public
      checkIn(): public
      loanDays(): protected
      hasTitle(String): package
  library.kiosk.Kiosk:
    access: public
    constructors: { (): public }
    methods:
      "borrow(String, int)": public
      "giveBack(String, int)": public
      finesOwed(): public
packages:
  library.stock: package
  library.loans: package
  library.kiosk: package
