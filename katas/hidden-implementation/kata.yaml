title: All they know is the interface
language: java
level: 2
topics: [interfaces, package-private, public]
hints:
  - >-
    `Browser` names `BoundedHistory` for two reasons. What are they, and what
    would `History` have to offer to make each one needless?
  - >-
    An interface can have a static method with a body. It is in the same package
    as the class, so it can call a package-private constructor. The methods that
    implement the interface must stay `public`, even in a hidden class.
  - |-
    Add these to `History`:

    ```java
    void clear();

    static History keeping(int size) {
        return new BoundedHistory(size);
    }
    ```

    In the class, replace `slots()` with a `clear()` that does
    `Arrays.fill(slots, null);`. Take `public` off the class and its constructor.
rules:
  history.History:
    access: public
    kind: interface
    hiddenTypes: forbidden
    methods:
      keeping(int): public
      visit(String): public
      recent(): public
      clear(): public
  history.BoundedHistory:
    access: package
    constructors: { (int): package }
    methods:
      visit(String): public
      recent(): public
      clear(): public
  browser.Browser:
    access: public
    constructors: { (): public }
    methods:
      open(String): public
      history(): public
      forget(): public
packages:
  history: package
