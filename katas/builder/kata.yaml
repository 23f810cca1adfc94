title: A builder on the inside
language: java
level: 2
topics: [nested-types, immutability, leaks]
hints:
  - >-
    How many `Email` objects does one `EmailBuilder` ever make? And where could a
    builder live, so that it needs no public constructor or setter?
  - >-
    Move the builder inside `Email`, as `public static final class Builder`. Give
    it a list and a subject of its own, and let `build()` make a new `Email` each
    time. If that email shares the builder's list, the next `to` will change it.
  - |-
    `build()` does its check, and ends with `return new Email(this);`:

    ```java
    private Email(Builder builder) {
        recipients = List.copyOf(builder.recipients);
        subject = builder.subject;
    }
    ```

    The builder needs `private Builder() { }` too, or it gets a public one.
rules:
  mail.Email:
    access: public
    kind: class
    final: true
    finalFields: true
    constructors: private
    methods:
      builder(): public
      recipients(): public
      subject(): public
  mail.Email.Builder:
    access: public
    kind: class
    constructors: private
    methods:
      to(String): public
      subject(String): public
      build(): public
packages:
  mail: package
