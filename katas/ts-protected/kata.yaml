title: For subclasses only
language: typescript
level: 2
topics: [ts-modifiers, protected, overriding]
hints:
  - >-
    There are three audiences: everyone, subclasses, and the class itself. Give
    each member the smallest audience that needs it. A `protected` charge would
    still let any subclass set it to 500.
  - >-
    Keep the charge in a private field with a getter, and make `drain` and
    `onEmpty` protected. `Torch.shine` then calls `this.drain(30)`, and `drain`
    does the arithmetic.
  - >-
    An override does not inherit its modifier: with none, it is public. In
    `Torch`, write `protected override onEmpty()`. In `drain`, return early if
    the charge is 0 already, so that `onEmpty` is not called twice.
rules:
  Device:
    access: public
    constructors: public
    methods:
      get charge: public
      recharge: public
      drain: protected
      onEmpty: protected
  Torch:
    access: public
    constructors: public
    methods:
      get charge: public
      recharge: public
      drain: protected
      onEmpty: protected
      get lit: public
      switchOn: public
      shine: public
exports:
  device.ts: [Device]
  torch.ts: [Torch]
  "*": []
