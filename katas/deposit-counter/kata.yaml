title: A count nobody can fiddle
language: java
level: 2
topics: [validation, private]
hints:
  - >-
    There are two jobs: deciding whether an amount is good, and recording it.
    Which must be completely over before the other begins?
  - >-
    Check in this order: `null`, the shape, then the range once you have the
    cents. Only then change the balance and the count, both in `deposit`. Nobody
    else needs `countDeposit`.
  - |-
    Make the fields private, delete `countDeposit`, and start `deposit` with:

    ```java
    if (amount == null || !amount.matches("[0-9]+([.][0-9]{1,2})?")) {
        throw new IllegalArgumentException("Not an amount.");
    }
    ```

    Refuse `cents < 1 || cents > 1_000_000` next, and end with `depositCount++`.
rules:
  bank.DepositMachine:
    access: public
    constructors: { "()": public }
    methods:
      deposit(String): public
      getBalance(): public
      getDepositCount(): public
