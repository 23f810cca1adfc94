title: For the auditor's eyes only
language: java
level: 2
topics: [package-private, validation]
hints:
  - >-
    `private` would lock the auditor out, and `public` lets customers in. What do
    `Account` and `Auditor` share that customers do not?
  - >-
    A method with no modifier is open to its own package only. Move the
    auditor's two assignments into `chargeFee`, where the account can check them.
    `Math.min` gives the smaller of two numbers.
  - |-
    After refusing a fee below 1, `chargeFee` does this:

    ```java
    balance -= Math.min(cents, balance);
    deposits = 0;
    ```

    Declare it as `void chargeFee(long cents)`, with no modifier. The auditor
    calls it when `account.depositCount() > FREE_DEPOSITS`.
rules:
  bank.Account:
    access: public
    constructors: { (): public }
    methods:
      balance(): public
      deposit(long): public
      depositCount(): package
      chargeFee(long): package
  bank.Auditor:
    access: public
    constructors: { (): public }
    methods: { audit(Account): public }
packages:
  bank: package
