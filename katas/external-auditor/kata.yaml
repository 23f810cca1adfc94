title: A hook for the outside auditor
language: java
level: 2
topics: [protected, package-private, leaks]
hints:
  - >-
    `ExternalAuditor` is outside the package, so no modifier is too narrow for
    it, and `public` is too wide. What does it have that the intern does not?
  - >-
    It is a subclass, so the hook and the constructor are `protected`. `Auditor`
    is inside `bank`, so it can still read the hidden ledger, and pass on the
    amounts alone. Take care that it does not pass on the ledger's own list.
  - |-
    In `Auditor`, with `import java.util.List;`:

    ```java
    protected List<Long> amounts() {
        return List.copyOf(account.ledger().entries());
    }
    ```

    `ExternalAuditor` inherits that, and just loops over `amounts()`.
rules:
  bank.Ledger:
    access: package
    constructors: { (): package }
    methods:
      add(long): package
      entries(): package
  bank.Account:
    access: public
    constructors: { (): public }
    hiddenTypes: forbidden
    methods:
      deposit(long): public
      balance(): public
      ledger(): package
  bank.Auditor:
    access: public
    constructors: { (Account): protected }
    hiddenTypes: forbidden
    methods: { amounts(): protected }
  client.audit.ExternalAuditor:
    access: public
    constructors: { (Account): public }
    methods:
      amounts(): protected
      countOver(long): public
packages:
  bank: package
