title: Only through the ATM
language: java
level: 2
topics: [package-private, packages, public]
hints:
  - >-
    Who really needs `Account`? Look at which package each of those classes is
    in. Which level of access lets in just that package?
  - >-
    Package-private has no keyword: delete `public` from `Account`, from its
    members and from `Bank.find`. The compiler then points at each line of
    `Customer` that reaches in. Give the customer an `Atm` and an `OnlineManager`
    to use instead.
  - |-
    `Customer` keeps three private fields, set in its constructor:

    ```java
    this.atm = new Atm(bank);
    this.online = new OnlineManager(bank);
    this.number = number;
    ```

    Then `takeCash` is just `atm.withdraw(number, cents);`.
rules:
  bank.services.Account:
    access: package
    constructors: { (long): package }
    methods:
      balance(): package
      credit(long): package
      debit(long): package
  bank.services.Bank:
    access: public
    constructors: { (): public }
    methods:
      open(long): public
      find(int): package
  bank.services.Atm:
    access: public
    kind: class
    constructors: { (Bank): public }
    methods:
      "withdraw(int, long)": public
  bank.services.OnlineManager:
    access: public
    kind: class
    constructors: { (Bank): public }
    methods:
      balance(int): public
      "transfer(int, int, long)": public
  bank.access.Customer:
    access: public
    kind: class
    constructors: { "(Bank, int)": public }
    methods:
      takeCash(long): public
      "pay(int, long)": public
      balance(): public
packages:
  bank.services: package
