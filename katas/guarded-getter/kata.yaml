title: What's the password?
language: java
level: 1
topics: [accessors, private]
hints:
  - >-
    Read each public method as the neighbour would. What does it tell someone
    who does not know the password?
  - >-
    `==` asks whether two strings are the same object, and `equals` whether they
    have the same text. Calling a method on `null` crashes, so think about which
    string goes before the dot.
  - |-
    Delete `getPassword`, cut the balance out of `toString`, and start
    `getBalance` with:

    ```java
    if (!password.equals(attempt)) {
        throw new SecurityException("Access refused.");
    }
    ```
rules:
  bank.SavingsAccount:
    access: public
    kind: class
    constructors: { "(String, String, long)": public }
    methods:
      getOwner(): public
      getBalance(String): public
