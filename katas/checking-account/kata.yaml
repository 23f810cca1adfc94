title: Guard the balance
language: java
level: 1
topics: [private, why-hide, validation]
hints:
  - >-
    Find every line that changes `balance`. Which of them pass the check in
    `setBalance`? And should a customer be able to call that method at all?
  - >-
    Methods can be private too. Hide the field and `setBalance`, then have the
    other three work out the new balance and hand it to `setBalance`. Each must
    still check its own argument: think what `withdraw(-500)` would do.
  - |-
    Here is `withdraw`. The other two have the same shape.

    ```java
    if (cents < 1) {
        throw new IllegalArgumentException("Use 1 cent or more.");
    }
    setBalance(balance - cents);
    ```
rules:
  bank.CheckingAccount:
    access: public
    constructors: { "()": public }
    methods:
      getBalance(): public
      deposit(long): public
      withdraw(long): public
      addInterest(int): public
