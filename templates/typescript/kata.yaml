# yaml-language-server: $schema=../../.schemas/kata.schema.json
title: Stock that cannot go negative
language: typescript
level: 1
hints:
  - Who can change the stock without selling anything?
  - Make the field private, and let `sell` refuse when the shelf is empty.
# What is not listed must be private. "encap-kata pack draft" writes this from solution/.
rules:
  Shelf:
    methods: { sell: public, stock: public }
