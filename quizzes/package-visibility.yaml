title: Package visibility
questions:
  - id: who-sees-no-modifier
    topics: [package-private]
    language: java
    prompt: A field of a class is declared as `int stock;`, with no access modifier. Which code may use it?
    options:
      - text: Code in any package
        misconception: default-is-public
        why: That takes the word `public`.
      - text: Code in the same class, and no other
        misconception: default-is-private
        why: That takes the word `private`. Leaving it out lets the whole package in.
      - text: Code in the same package
        correct: true
        why: No modifier means package-private.
      - text: Code in the same package or its sub-packages
        misconception: subpackage-is-inside
        why: A sub-package is a separate package, with no special rights.

  - id: neighbour-writes-package-field
    topics: [package-private]
    language: java
    prompt: What happens when you compile and run this?
    files:
      post/Parcel.java: |
        package post;
        public class Parcel {
            int grams = 200;
        }
      post/Scales.java: |
        package post;
        public class Scales {
            public static void main(String[] args) {
                Parcel parcel = new Parcel();
                parcel.grams = -1;
                System.out.println(parcel.grams);
            }
        }
    options:
      - text: The compiler refuses only line 5 of Scales.java
        why: >-
          Access does not tell reading from writing. Whoever may read a field may assign it, unless it is final.
        claim: { rejects: ["post/Scales.java:5"] }
      - text: The compiler refuses lines 5 and 6 of Scales.java
        misconception: default-is-private
        why: With no modifier, the field is open to every class in the package.
        claim: { rejects: ["post/Scales.java:5", "post/Scales.java:6"] }
      - text: It prints `-1`
        correct: true
        why: >-
          Both classes are in `post`, so `Scales` may read and write the field. A forgotten `private` costs this much.
        claim: { prints: "-1" }

  - id: public-class-package-method
    topics: [package-private, public]
    language: java
    prompt: Exactly which lines of `Driver.java` does the compiler refuse?
    files:
      garage/Car.java: |
        package garage;
        public class Car {
            public void start() { }
            void resetMileage() { }
        }
      road/Driver.java: |
        package road;
        public class Driver {
            void go() {
                garage.Car car = new garage.Car();
                car.start();
                car.resetMileage();
            }
        }
    options:
      - text: Line 6 only
        correct: true
        why: "`resetMileage` has no modifier, so it is for the package `garage` alone."
        claim: { rejects: ["road/Driver.java:6"] }
      - text: "None: it compiles"
        misconception: public-class-public-members
        why: A public class does not make its members public. Each has its own access.
        claim: { compiles: true }
      - text: Lines 4 and 6
        why: "`Car` declares no constructor, so it is given one as public as the class."
        claim: { rejects: ["road/Driver.java:4", "road/Driver.java:6"] }
      - text: Lines 4, 5 and 6
        why: The full name of a public class needs no import, and `start` is public.
        claim: { rejects: ["road/Driver.java:4", "road/Driver.java:5", "road/Driver.java:6"] }

  - id: uml-tilde-member
    topics: [uml, package-private]
    language: java
    prompt: |
      `Librarian` is in the package `library` too. Which members of `Book` may it use?

      ```text
      library.Book
      ------------------
      - borrower: String
      ~ shelf: int
      + title(): String
      ~ markLost()
      ```
    options:
      - text: "`markLost`"
        correct: true
        why: It is marked `~`, so it is open to `library` and closed to other packages.
      - text: "`title`"
        correct: true
        why: "`+` is public: open to every class."
      - text: "`borrower`"
        why: "`-` is private. Sharing a package does not open private members."
      - text: "`shelf`"
        correct: true
        why: "`~` is package-private, and `Librarian` is in the package."

  - id: main-outside-calls-package-static
    topics: [package-private]
    language: java
    prompt: What happens when you compile and run this?
    files:
      raffle/Drum.java: |
        package raffle;
        public class Drum {
            static int winner() { return 17; }
        }
      app/Main.java: |
        package app;
        import raffle.Drum;
        public class Main {
            public static void main(String[] args) {
                System.out.println(Drum.winner());
            }
        }
    options:
      - text: The compiler refuses line 5 of Main.java
        correct: true
        why: "`winner` has no access modifier, and `Main` is outside `raffle`. `static` has no bearing on access."
        claim: { rejects: ["app/Main.java:5"] }
      - text: It prints `17`
        misconception: default-is-public
        why: Leaving the modifier out keeps the method inside its package.
        claim: { prints: "17" }
      - text: The compiler refuses line 2 of Main.java
        why: "`Drum` is public, so it can be imported, whatever its members are."
        claim: { rejects: ["app/Main.java:2"] }
      - text: The compiler refuses line 3 of Drum.java
        why: The declaration is fine. The error is reported where the method is used.
        claim: { rejects: ["raffle/Drum.java:3"] }

  - id: private-holds-inside-package
    topics: [private, package-private]
    language: java
    prompt: Both classes are in one package, and even in one file. Exactly which lines does the compiler refuse?
    files:
      clinic/Patient.java: |
        package clinic;
        public class Patient {
            private String notes = "";
            String ward = "A";
        }
        class Porter {
            String where(Patient p) { return p.ward; }
            String gossip(Patient p) { return p.notes; }
        }
    options:
      - text: Line 8 only
        correct: true
        why: "`private` stops at the edge of the class. The package-private `ward` is open to `Porter`."
        claim: { rejects: ["clinic/Patient.java:8"] }
      - text: "None: it compiles"
        why: Sharing a file gives no extra rights. `Porter` is a separate top-level class.
        claim: { compiles: true }
      - text: Line 7 only
        why: "It is the other way round: no modifier is wider than `private`."
        claim: { rejects: ["clinic/Patient.java:7"] }
      - text: Lines 7 and 8
        misconception: default-is-private
        why: "`ward` has no modifier, which opens it to the package."
        claim: { rejects: ["clinic/Patient.java:7", "clinic/Patient.java:8"] }

  - id: star-import-and-package-method
    topics: [package-private, packages]
    language: java
    prompt: "`Fan` imports the whole package. Which of these compiles in the blank?"
    files:
      band/Singer.java: |
        package band;
        public class Singer {
            public static String song() { return "la"; }
            static String phone() { return "555"; }
        }
      crowd/Fan.java: |
        package crowd;
        import band.*;
        public class Fan { String heard = ___; }
    options:
      - text: "`Singer.phone()`"
        misconception: import-grants-access
        why: Importing a package does not make you a member of it.
        claim: { fill: "Singer.phone()", compiles: true }
      - text: "`band.Singer.phone()`"
        why: The full name finds the same class, and the method is still package-private.
        claim: { fill: "band.Singer.phone()", compiles: true }
      - text: "`new Singer().phone()`"
        misconception: default-is-public
        why: Going through an object changes nothing. No modifier means `band` only.
        claim: { fill: "new Singer().phone()", compiles: true }
      - text: "`Singer.song()`"
        correct: true
        why: Both the class and the method are public.
        claim: { fill: "Singer.song()", compiles: true }

  - id: subpackage-looks-up
    topics: [package-private, packages]
    language: java
    prompt: Which package line, in the blank, lets `Report` compile? (It would go in the matching folder.)
    files:
      school/Marks.java: |
        package school;
        public class Marks {
            static int best = 98;
        }
      Report.java: |
        ___
        class Report {
            int top = school.Marks.best;
        }
    options:
      - text: "`package school.reports;`"
        misconception: subpackage-is-inside
        why: The name looks related, but to the compiler this is just another package.
        claim: { fill: "package school.reports;", compiles: true }
      - text: "`package school;`"
        correct: true
        why: Only this very package may use a package-private member.
        claim: { fill: "package school;", compiles: true }
      - text: "`package school.reports; import school.*;`"
        misconception: import-grants-access
        why: The import would shorten `school.Marks` to `Marks`, and leave `best` closed.
        claim: { fill: "package school.reports; import school.*;", compiles: true }
      - text: no package line
        misconception: default-is-public
        why: That puts `Report` in the unnamed package, which is outside `school` like any other.
        claim: { fill: "", compiles: true }

  - id: parent-package-looks-down
    topics: [package-private, packages]
    language: java
    prompt: >-
      `shop.Manager` reaches into `shop.stock`. Exactly which lines of `Manager.java` does the compiler refuse?
    files:
      shop/stock/Bin.java: |
        package shop.stock;
        public class Bin {
            int count;
            public int size() { return count; }
        }
      shop/Manager.java: |
        package shop;
        import shop.stock.Bin;
        class Manager {
            int ask(Bin bin) { return bin.size(); }
            int grab(Bin bin) { return bin.count; }
        }
    options:
      - text: Lines 4 and 5
        why: "`size` is public. That it reads a package-private field is its own business."
        claim: { rejects: ["shop/Manager.java:4", "shop/Manager.java:5"] }
      - text: Lines 2, 4 and 5
        why: Any package may import a public class.
        claim: { rejects: ["shop/Manager.java:2", "shop/Manager.java:4", "shop/Manager.java:5"] }
      - text: "None: it compiles"
        misconception: subpackage-is-inside
        why: A package has no rights over the packages whose folders lie inside its own.
        claim: { compiles: true }
      - text: Line 5 only
        correct: true
        why: "`shop` and `shop.stock` are two packages, so only public members cross between them."
        claim: { rejects: ["shop/Manager.java:5"] }

  - id: narrowest-for-a-colleague
    topics: [package-private, narrowing]
    language: java
    prompt: "`Referee` must be able to call `award`, and `Fan` must not. Which modifier does that?"
    files:
      match/Score.java: |
        package match;
        public class Score {
            ___ void award() { }
        }
        class Referee { void goal(Score s) { s.award(); } }
      stands/Fan.java: |
        package stands;
        class Fan { void cheat(match.Score s) { s.award(); } }
    options:
      - text: "`public`"
        why: That lets `Referee` in, but `Fan` too.
        claim: { fill: "public", rejects: ["stands/Fan.java:2"] }
      - text: "`package`"
        why: There is no such modifier. You get package access by writing none.
        claim: { fill: "package", rejects: ["stands/Fan.java:2"] }
      - text: "`private`"
        why: That keeps `Fan` out, but `Referee` too.
        claim: { fill: "private", rejects: ["stands/Fan.java:2"] }
      - text: no modifier
        correct: true
        why: Package-private lets in `Referee`, in the same package, and keeps `Fan` out.
        claim: { fill: "", rejects: ["stands/Fan.java:2"] }

  - id: package-private-constructor
    topics: [constructors, package-private]
    language: java
    prompt: Which of these compile in the blank?
    files:
      cinema/Ticket.java: |
        package cinema;
        public class Ticket {
            Ticket() { }
            public static Ticket buy() { return new Ticket(); }
        }
      town/Visitor.java: |
        package town;
        import cinema.Ticket;
        class Visitor {
            Ticket ticket = ___;
        }
    options:
      - text: "`Ticket.buy()`"
        correct: true
        why: The method is public, and calls the constructor from inside `cinema`.
        claim: { fill: "Ticket.buy()", compiles: true }
      - text: "`new cinema.Ticket()`"
        misconception: default-is-public
        why: The full name makes no difference. With no modifier, the constructor is for `cinema` only.
        claim: { fill: "new cinema.Ticket()", compiles: true }
      - text: "`null`"
        correct: true
        why: The class is public, so anyone may declare a variable of its type.
        claim: { fill: "null", compiles: true }
      - text: "`new Ticket()`"
        misconception: public-class-public-members
        why: A constructor that you write has the access that you give it. This one is package-private.
        claim: { fill: "new Ticket()", compiles: true }
    explanation: >-
      A public class with a package-private constructor can be held by anyone, but made only by its package.

  - id: hidden-class-used-by-neighbour
    topics: [package-private, public]
    language: java
    prompt: Nothing here is public. Exactly which lines of `Waiter.java` does the compiler refuse?
    files:
      diner/Bill.java: |
        package diner;
        class Bill {
            int tip;
            Bill(int tip) { this.tip = tip; }
        }
      diner/Waiter.java: |
        package diner;
        class Waiter {
            Bill bill;
            void open() { bill = new Bill(0); }
            void hope() { bill.tip = 5; }
        }
    options:
      - text: Lines 4 and 5
        misconception: default-is-private
        why: Members with no modifier are open to the whole package.
        claim: { rejects: ["diner/Waiter.java:4", "diner/Waiter.java:5"] }
      - text: "None: it compiles"
        correct: true
        why: The class, its constructor and its field are all open to `diner`, from any file.
        claim: { compiles: true }
      - text: Line 5 only
        misconception: default-is-private
        why: "`tip` is package-private, not private."
        claim: { rejects: ["diner/Waiter.java:5"] }
      - text: Lines 3, 4 and 5
        why: A class that is not public is hidden from other packages, not from other files.
        claim: { rejects: ["diner/Waiter.java:3", "diner/Waiter.java:4", "diner/Waiter.java:5"] }

  - id: public-method-of-hidden-class
    topics: [public, package-private]
    language: java
    prompt: "`open` is public. Exactly which lines does the compiler refuse?"
    files:
      bank/Vault.java: |
        package bank;
        class Vault {
            public static void open() { }
        }
        class Guard { void check() { Vault.open(); } }
      street/Thief.java: |
        package street;
        class Thief { void rob() { bank.Vault.open(); } }
    options:
      - text: Line 3 of Vault.java only
        why: A package-private class may declare public members.
        claim: { rejects: ["bank/Vault.java:3"] }
      - text: Line 5 of Vault.java and line 2 of Thief.java
        misconception: default-is-private
        why: "`Guard` is in `bank`, so it can see `Vault`."
        claim: { rejects: ["bank/Vault.java:5", "street/Thief.java:2"] }
      - text: "None: it compiles"
        misconception: public-member-hidden-class
        why: "Both doors must be open: the class's, and then the member's."
        claim: { compiles: true }
      - text: Line 2 of Thief.java only
        correct: true
        why: To call the method, `Thief` must name `Vault`, and that class is hidden in its package.
        claim: { rejects: ["street/Thief.java:2"] }

  - id: same-package-other-source-folder
    topics: [package-private, packages]
    language: java
    prompt: >-
      A project compiles `src/billing/Tax.java` and `test/billing/TaxTest.java` together. Both begin `package
      billing;`. Can `TaxTest` call a package-private method of `Tax`?
    options:
      - text: "No: only `Tax` itself can call it"
        misconception: default-is-private
        why: That would be true of a private method.
      - text: Only if `TaxTest` imports `billing.Tax`
        misconception: import-grants-access
        why: An import never changes access, and none is needed within a package.
      - text: "Yes: they declare the same package"
        correct: true
        why: >-
          Access goes by the package's name. This is the usual way to test internals without making them public.
      - text: "No: they are in different folders on the disk"
        why: A package may be spread over several source roots.

  - id: public-method-relays-package-state
    topics: [package-private, design]
    language: java
    prompt: What happens when you compile and run this?
    files:
      gym/Desk.java: |
        package gym;
        class Log { static int visits; }
        public class Desk {
            public int enter() { return ++Log.visits; }
        }
      app/Main.java: |
        package app;
        public class Main {
            public static void main(String[] args) {
                new gym.Desk().enter();
                System.out.println(new gym.Desk().enter());
            }
        }
    options:
      - text: The compiler refuses lines 4 and 5 of Main.java
        why: Those lines name only `Desk` and `enter`, which are public.
        claim: { rejects: ["app/Main.java:4", "app/Main.java:5"] }
      - text: The compiler refuses line 4 of Desk.java
        misconception: default-is-private
        why: "`Log` and `visits` have no modifier, so `Desk`, in the same package, may use them."
        claim: { rejects: ["gym/Desk.java:4"] }
      - text: It prints `2`
        correct: true
        why: Outsiders cannot touch `Log`, but the public `Desk` does so for them, on its own terms.
        claim: { prints: "2" }
      - text: It prints `1`
        why: "`visits` is static, so both desks add to the same count."
        claim: { prints: "1" }

  - id: both-class-and-member-needed
    topics: [public, package-private]
    language: java
    prompt: Which declaration, in the blank, lets `Trip` compile?
    files:
      geo/Earth.java: |
        package geo;
        ___
      app/Trip.java: |
        package app;
        class Trip {
            int km = geo.Earth.R;
        }
    options:
      - text: "`public class Earth { public static int R = 6371; }`"
        correct: true
        why: From another package, the class and the member must both be public.
        claim: { fill: "public class Earth { public static int R = 6371; }", compiles: true }
      - text: "`public class Earth { static int R = 6371; }`"
        misconception: public-class-public-members
        why: "`Trip` can name the class, but the field is package-private."
        claim: { fill: "public class Earth { static int R = 6371; }", compiles: true }
      - text: "`class Earth { public static int R = 6371; }`"
        misconception: public-member-hidden-class
        why: The field is public, but `Trip` cannot name the class that has it.
        claim: { fill: "class Earth { public static int R = 6371; }", compiles: true }
      - text: "`class Earth { static int R = 6371; }`"
        misconception: default-is-public
        why: With no modifiers, both are for `geo` alone.
        claim: { fill: "class Earth { static int R = 6371; }", compiles: true }

  - id: moving-a-class-out
    topics: [package-private, narrowing]
    language: java
    prompt: >-
      `Pump` and `Valve` are public classes in `plant`, and call each other's package-private methods. You move
      `Valve` to `plant.parts` and add the imports. What happens?
    options:
      - text: Only the calls from `Valve` to `Pump` are refused
        misconception: subpackage-is-inside
        why: A parent package cannot see into its sub-package either.
      - text: Nothing is refused, thanks to the imports
        misconception: import-grants-access
        why: The imports make the class names work, but open no members.
      - text: Only the calls from `Pump` to `Valve` are refused
        misconception: subpackage-is-inside
        why: A sub-package cannot see into its parent either.
      - text: The calls in both directions are refused
        correct: true
        why: They are now in two packages. Classes that share internals belong in one.

  - id: holding-an-object-of-hidden-type
    topics: [public, package-private]
    language: java
    prompt: A public method returns an object of a hidden class. Which of these compile in the blank?
    files:
      club/Door.java: |
        package club;
        public class Door {
            public static Pass issue() { return new Pass(); }
        }
        class Pass { public int number() { return 7; } }
      town/Guest.java: |
        package town;
        import club.*;
        class Guest {
            void visit() { ___ }
        }
    options:
      - text: "`Object pass = Door.issue();`"
        correct: true
        why: Any object can be held as an `Object`. The hidden class is never named.
        claim: { fill: "Object pass = Door.issue();", compiles: true }
      - text: "`Door.issue();`"
        correct: true
        why: The method is public, so it may be called, whatever it returns.
        claim: { fill: "Door.issue();", compiles: true }
      - text: "`int n = Door.issue().number();`"
        misconception: public-member-hidden-class
        why: "`number` is public, but it is reached through the type `Pass`, which is not accessible."
        claim: { fill: "int n = Door.issue().number();", compiles: true }
      - text: "`Pass pass = Door.issue();`"
        misconception: import-grants-access
        why: The star does not open a package-private class, so `Pass` cannot be named here.
        claim: { fill: "Pass pass = Door.issue();", compiles: true }
    explanation: >-
      A public method that returns a hidden type is of little use to outsiders. Keep such types out of public
      signatures.
