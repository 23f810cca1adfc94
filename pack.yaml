format: 1
name: core
title: Encapsulation
version: 1.0.0

chapters:
  - { id: private, title: Keep it private, language: java, quizzes: [why-hide], katas: [cat, checking-account] }
  - id: accessors
    title: Getters, setters and services
    language: java
    quizzes: [getters-and-setters]
    katas: [guarded-getter, circle, point-bean]
  - id: invariants
    title: Valid from the start
    language: java
    quizzes: [constructors-and-validation]
    katas: [sphere, deposit-counter, cell]
  - id: behaviour
    title: Behaviour before data
    language: java
    quizzes: [design-and-uml]
    katas: [traffic-light, tell-dont-ask, change-the-inside, test-tube]
  - id: immutability
    title: Objects that never change
    language: java
    quizzes: [final-and-immutability]
    katas: [immutable-point, static-factory]
  - id: leaks
    title: Leaked references
    language: java
    quizzes: [leaked-references]
    katas: [gem-chest, gem-appraisal, leaky-constants]
  - id: packages
    title: Packages and imports
    language: java
    quizzes: [packages-and-imports]
    katas: [one-door]
  - id: package-private
    title: The package as a boundary
    language: java
    quizzes: [package-visibility]
    katas: [bank-packages, auditor]
  - id: protected
    title: Protected, and all four levels
    language: java
    quizzes: [access-modifiers]
    katas: [external-auditor]
  - id: overriding
    title: What a subclass can break
    language: java
    quizzes: [overriding-and-access]
    katas: [fragile-base]
  - id: nested-types
    title: Nested types and interfaces
    language: java
    quizzes: [nested-types-and-interfaces]
    katas: [builder, hidden-implementation]
  - id: closed-types
    title: Records, enums and sealed types
    language: java
    quizzes: [records-enums-sealed]
    katas: [record-roster, sealed-shapes]
  - { id: modules, title: Modules, language: java, quizzes: [java-modules], katas: [module-exports] }
  - id: narrowing
    title: Narrowing old code
    language: java
    quizzes: [errors-and-narrowing]
    katas: [legacy-library]
  - id: ts-private
    title: Two kinds of private
    language: typescript
    quizzes: [ts-privacy]
    katas: [ts-account, ts-hard-private]
  - id: ts-references
    title: Readonly, and leaked references
    language: typescript
    quizzes: [ts-readonly-and-leaks]
    katas: [ts-readonly, ts-gem-chest, ts-deep-copy]
  - id: ts-subclasses
    title: Who may extend, who may create
    language: typescript
    quizzes: [ts-protected-and-constructors]
    katas: [ts-protected, ts-factory]
  - id: ts-shapes
    title: Closures, brands and secrets
    language: typescript
    quizzes: [ts-shapes-and-secrets]
    katas: [ts-closure, ts-branded, ts-serialise]
  - id: ts-modules
    title: The module as a boundary
    language: typescript
    quizzes: [ts-exports]
    katas: [ts-module-boundary, ts-bank]

topics:
  why-hide: Why hide data
  design: Design principles
  private: private
  package-private: Package-private
  protected: protected
  public: Public types and members
  packages: Packages and imports
  constructors: Constructors
  accessors: Getters, setters, beans
  validation: Validation, side effects
  immutability: final and immutability
  leaks: Leaked references
  overriding: Overriding
  nested-types: Nested types
  interfaces: Interfaces
  closed-types: Enums, records, sealed
  modules: Java modules
  uml: UML
  errors: Reading javac's errors
  narrowing: Narrowing access
  ts-modifiers: TypeScript modifiers
  ts-runtime: TypeScript at run time
  ts-modules: TypeScript modules

misconceptions:
  private-per-object:
    belief: private is per object.
    truth: It is per top-level class. Other instances, static methods and nested classes get in.
  private-means-constant:
    belief: private means unchangeable.
    truth: It limits who may touch a field. The class itself can still change it.
  private-makes-immutable:
    belief: Private fields make a class immutable.
    truth: Any method that changes a field, or hands out a mutable one, changes the object.
  final-freezes-object:
    belief: final freezes the object referred to.
    truth: It fixes the reference. The object can still change.
  assignment-copies:
    belief: Assigning or returning an object copies it.
    truth: Only the reference is copied, so both sides share one object.
  view-is-copy:
    belief: An unmodifiable view is a copy.
    truth: A view shows every later change to the collection behind it.
  shallow-copy-protects:
    belief: A shallow copy protects the elements.
    truth: The new collection holds the same objects, and they can still be changed.
  accessors-are-encapsulation:
    belief: A getter and a setter for every field is encapsulation.
    truth: Unchecked pairs expose the field again. Offer what callers need, and guard it.
  setter-is-enough:
    belief: A validating setter is enough.
    truth: A constructor that assigns directly skips the check.
  default-is-public:
    belief: No modifier means public.
    truth: In a Java class it means package-private, which shuts other packages out.
  default-is-private:
    belief: No modifier means private.
    truth: In a Java class it means package-private, which lets the whole package in.
  subpackage-is-inside:
    belief: A sub-package is part of its parent.
    truth: shop and shop.back are as separate as any two packages.
  import-grants-access:
    belief: An import grants access.
    truth: An import only shortens a name.
  protected-subclasses-only:
    belief: protected is for subclasses only.
    truth: In Java the whole package gets in too.
  protected-any-reference:
    belief: A subclass elsewhere may use a protected member through any reference.
    truth: For an instance member, the reference must be of the subclass's own type, or below it.
  public-class-public-members:
    belief: A public class has public members.
    truth: Each member has its own access.
  public-member-hidden-class:
    belief: A public member of a hidden class can be reached by name.
    truth: The class must be accessible too.
  override-may-narrow:
    belief: An override may narrow access.
    truth: It may keep or widen access, never narrow it.
  private-is-overridden:
    belief: Private methods are overridden.
    truth: A subclass's method of the same name is a new, unrelated method.
  locals-take-modifiers:
    belief: Local variables take access modifiers.
    truth: Only types and their members do. A local is visible in its block alone.
  default-constructor-survives:
    belief: The no-argument constructor survives declaring another.
    truth: The compiler supplies one only to a class that declares none.
  own-setter-enforced:
    belief: The compiler makes a class use its own setter.
    truth: Code in the class can assign the field directly, and then no check runs.
  ts-private-at-runtime:
    belief: TypeScript's private exists at run time.
    truth: It is erased. Only a name that starts with a hash sign stays private.
  ts-readonly-at-runtime:
    belief: TypeScript's readonly exists at run time.
    truth: It is erased. Object.freeze, or a getter with no setter, holds at run time.
  ts-protected-includes-module:
    belief: TypeScript's protected includes the module.
    truth: Only the class and its subclasses get in, wherever they are.
