title: Modules
questions:
  - id: what-exports-names
    topics: [modules]
    language: java
    prompt: In `module-info.java`, what comes after `exports`?
    options:
      - text: A package
        correct: true
        why: Its public types become usable by modules that require this one.
      - text: A class
        why: Exports work a package at a time. To hide a class, make it package-private or move it.
      - text: Another module
        why: Modules are named after `requires`, and after `to` in a qualified export.
      - text: A public method
        why: Members are governed by access modifiers, not by the module's declaration.

  - id: public-but-not-exported
    topics: [modules, public]
    language: java
    prompt: Both classes are public. Exactly which lines of `Main.java` does the compiler refuse?
    files:
      maps/module-info.java: |
        module maps { exports maps.api; }
      maps/maps/api/Route.java: |
        package maps.api; public class Route { }
      maps/maps/impl/Grid.java: |
        package maps.impl; public class Grid { }
      app/module-info.java: |
        module app { requires maps; }
      app/app/Main.java: |
        package app;
        class Main {
            maps.api.Route route;
            maps.impl.Grid grid;
        }
    options:
      - text: Line 4 only
        correct: true
        why: "`maps.impl` is not exported, so its public classes are public only within their module."
        claim: { rejects: ["app/app/Main.java:4"] }
      - text: Lines 3 and 4
        why: "`app` requires `maps`, which exports `maps.api`, so it may use `Route`."
        claim: { rejects: ["app/app/Main.java:3", "app/app/Main.java:4"] }
      - text: "None: it compiles"
        why: Between modules, `public` is not enough. The package must be exported too.
        claim: { compiles: true }
      - text: Line 3 only
        why: "`exports` lists what is shown, not what is hidden."
        claim: { rejects: ["app/app/Main.java:3"] }

  - id: reader-must-require
    topics: [modules]
    language: java
    prompt: Which of these, in the blank, lets this compile?
    files:
      clock/module-info.java: |
        module clock { exports clock.api; }
      clock/clock/api/Timer.java: |
        package clock.api; public class Timer { }
      app/module-info.java: |
        module app { ___ }
      app/app/Main.java: |
        package app;
        import clock.api.Timer;
        class Main { Timer timer; }
    options:
      - text: "`exports clock.api;`"
        why: A module can export only its own packages.
        claim: { fill: "exports clock.api;", compiles: true }
      - text: "`requires clock;`"
        correct: true
        why: One module exports the package, and the other requires the module. It takes both.
        claim: { fill: "requires clock;", compiles: true }
      - text: "nothing: the import is enough"
        misconception: import-grants-access
        why: An import only shortens a name. `app` must require the module before it can see the package.
        claim: { fill: "", compiles: true }
      - text: "`requires clock.api;`"
        why: "`requires` names a module. `clock.api` is a package."
        claim: { fill: "requires clock.api;", compiles: true }

  - id: unexported-within-the-module
    topics: [modules, public]
    language: java
    prompt: "`pay.core` is not exported. Exactly which lines of `Till.java` does the compiler refuse?"
    files:
      pay/module-info.java: |
        module pay { exports pay.api; }
      pay/pay/core/Fees.java: |
        package pay.core;
        public class Fees {
            public static int flat() { return 2; }
            static int secret() { return 9; }
        }
      pay/pay/api/Till.java: |
        package pay.api;
        public class Till {
            int a = pay.core.Fees.flat();
            int b = pay.core.Fees.secret();
        }
    options:
      - text: Line 4 only
        correct: true
        why: "Inside a module the usual rules apply: public crosses packages, and package-private does not."
        claim: { rejects: ["pay/pay/api/Till.java:4"] }
      - text: Lines 3 and 4
        why: Exports matter only to other modules. `Till` is in the same one.
        claim: { rejects: ["pay/pay/api/Till.java:3", "pay/pay/api/Till.java:4"] }
      - text: "None: it compiles"
        misconception: default-is-public
        why: No modifier still means one package, not the whole module.
        claim: { compiles: true }

  - id: export-does-not-cover-subpackage
    topics: [modules, packages]
    language: java
    prompt: Which of these, in the blank, lets this compile?
    files:
      shop/module-info.java: |
        module shop { ___ }
      shop/shop/Cart.java: |
        package shop; public class Cart { }
      shop/shop/tax/Rate.java: |
        package shop.tax; public class Rate { }
      app/module-info.java: |
        module app { requires shop; }
      app/app/Main.java: |
        package app; class Main { shop.tax.Rate rate; }
    options:
      - text: "`exports shop;`"
        misconception: subpackage-is-inside
        why: That exports the package `shop` alone. `shop.tax` is a different one.
        claim: { fill: "exports shop;", compiles: true }
      - text: "`exports shop.*;`"
        why: "`exports` takes no star. Each package is a separate decision."
        claim: { fill: "exports shop.*;", compiles: true }
      - text: "`exports shop.tax.Rate;`"
        why: "`exports` takes a package, not a class."
        claim: { fill: "exports shop.tax.Rate;", compiles: true }
      - text: "`exports shop.tax;`"
        correct: true
        why: Each package is exported by its own name. Its parent need not be.
        claim: { fill: "exports shop.tax;", compiles: true }

  - id: export-keeps-modifiers
    topics: [modules, package-private]
    language: java
    prompt: The package is exported. Which of these compiles in the blank?
    files:
      mail/module-info.java: |
        module mail { exports mail; }
      mail/mail/Post.java: |
        package mail;
        public class Post {
            public static void send() { }
            static void purge() { }
        }
        class Spool { public static void flush() { } }
      app/module-info.java: |
        module app { requires mail; }
      app/app/Main.java: |
        package app; class Main { void run() { ___ } }
    options:
      - text: "`mail.Post.send();`"
        correct: true
        why: The package is exported, the class is public, and so is the method.
        claim: { fill: "mail.Post.send();", compiles: true }
      - text: "`mail.Post.purge();`"
        misconception: public-class-public-members
        why: Exporting widens nothing. `purge` is still package-private.
        claim: { fill: "mail.Post.purge();", compiles: true }
      - text: "`mail.Spool.flush();`"
        misconception: public-member-hidden-class
        why: "`Spool` is package-private, even in an exported package."
        claim: { fill: "mail.Spool.flush();", compiles: true }

  - id: where-shared-internals-go
    topics: [modules, design]
    language: java
    prompt: >-
      Your library is a module, and three of its packages need the class `Checksum`. The library's users must not be
      able to depend on it. What do you do?
    options:
      - text: Make it package-private, in a package above all three
        misconception: subpackage-is-inside
        why: Sub-packages have no access to their parent's package-private classes.
      - text: Make it package-private, and import it where needed
        misconception: import-grants-access
        why: Other packages cannot import a package-private class, even within one module.
      - text: Make it public, in an exported package named `internal`
        why: The name is only a plea. Users can still compile against it.
      - text: Make it public, in a package that you do not export
        correct: true
        why: Every package of your module can use it, and no other module can.

  - id: qualified-export-to-a-friend
    topics: [modules]
    language: java
    prompt: Which of these, in the blank, let this compile?
    files:
      db/module-info.java: |
        module db { ___ }
      db/db/raw/Page.java: |
        package db.raw; public class Page { }
      backup/module-info.java: |
        module backup { requires db; }
      backup/tool/Dump.java: |
        package tool; class Dump { db.raw.Page page; }
    options:
      - text: "`exports db.raw to backup;`"
        correct: true
        why: With `to`, the package is exported to the modules listed, and to no others.
        claim: { fill: "exports db.raw to backup;", compiles: true }
      - text: "`exports db.raw to tool;`"
        why: What follows `to` is a module. `tool` is only a package in `backup`.
        claim: { fill: "exports db.raw to tool;", compiles: true }
      - text: "`exports db.raw;`"
        correct: true
        why: This works too, though it lets in every module that requires `db`.
        claim: { fill: "exports db.raw;", compiles: true }
      - text: "`opens db.raw;`"
        why: "`opens` allows reflection at run time. It does not let other modules compile against the package."
        claim: { fill: "opens db.raw;", compiles: true }

  - id: what-opens-gives-away
    topics: [modules]
    language: java
    prompt: >-
      A module says `opens shop.model;` and does not export that package. What can other modules do with it?
    options:
      - text: Import its public classes and call their methods
        why: Compiling against a package takes `exports`.
      - text: Nothing, until the package is exported as well
        why: "`opens` works by itself, at run time."
      - text: Add classes of their own to the package
        why: A package belongs to one module. `opens` does not change that.
      - text: Reach even its private fields, by reflection
        correct: true
        why: "`opens` is for tools that inspect objects at run time. It gives away a lot, so use it sparingly."

  - id: requires-is-not-passed-on
    topics: [modules]
    language: java
    prompt: >-
      `app` requires only `ui`, but uses a class from `paint`. Which of these, in the blank, lets this compile?
    files:
      paint/module-info.java: |
        module paint { exports paint.api; }
      paint/paint/api/Ink.java: |
        package paint.api; public class Ink { }
      ui/module-info.java: |
        module ui { ___ }
      app/module-info.java: |
        module app { requires ui; }
      app/app/Main.java: |
        package app; class Main { paint.api.Ink ink; }
    options:
      - text: "`requires paint;`"
        why: That is for `ui` alone. A module's dependencies are its own business, unless it says otherwise.
        claim: { fill: "requires paint;", compiles: true }
      - text: "`requires transitive paint;`"
        correct: true
        why: "`transitive` passes the dependency on to every module that requires `ui`."
        claim: { fill: "requires transitive paint;", compiles: true }
      - text: "`requires paint; exports paint.api;`"
        why: "`ui` cannot export a package that belongs to another module."
        claim: { fill: "requires paint; exports paint.api;", compiles: true }

  - id: module-on-the-class-path
    topics: [modules, packages]
    language: java
    prompt: >-
      A library's jar has a `module-info` that exports one of its two packages. A program with no module puts that jar
      on the class path. Which of the library's classes can the program name?
    options:
      - text: The public classes of the exported package only
        why: That is so on the module path. On the class path the jar is not treated as a module.
      - text: None, until it has a `module-info` of its own
        why: A modular jar also works as an ordinary jar.
      - text: Every class, public or not
        why: Access modifiers hold everywhere. Only the module's boundary is lost.
      - text: The public classes of both packages
        correct: true
        why: On the class path, `module-info` is ignored. Exports are enforced only on the module path.
