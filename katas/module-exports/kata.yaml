title: Public, but not for you
language: java
level: 3
topics: [modules, packages, public]
hints:
  - >-
    Which packages does a shop need in order to call `send`? Look at the type of
    each parameter. What else would it get, if you exported all of those?
  - >-
    Each package needs an `exports` line of its own, sub-packages too. To move
    `Zone`, change its folder and its `package` line, and mend the imports in
    `PostOffice` and `Labels`.
  - |-
    This is all of `module-info.java`. It has no `package` line:

    ```java
    module post {
        exports post.api;
        exports post.api.parcels;
    }
    ```

    `PostOffice` and `Labels` both need `import post.api.parcels.Zone;`.
rules:
  post.api.PostOffice:
    access: public
    constructors: { (): public }
    methods:
      "send(Parcel, Zone)": public
      accepts(String): public
      takings(): public
  post.api.parcels.Parcel:
    access: public
    constructors: { (int): public }
    methods: { grams(): public }
  post.api.parcels.Zone:
    access: public
    kind: enum
    methods: { centsPerGram(): public }
  post.internal.Labels:
    access: public
    constructors: private
    methods:
      print(Zone): public
      isGenuine(String): public
packages:
  post.api: package
  post.api.parcels: package
exports:
  module-info.java: [post.api, post.api.parcels]
