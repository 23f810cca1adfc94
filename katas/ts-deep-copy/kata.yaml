title: Copies all the way down
language: typescript
level: 2
topics: [leaks, immutability]
hints:
  - >-
    `[...stops]` is a new array of the same stops, and `{ ...stop }` is a new
    stop with the same date and the same sights. List every object in a stop.
  - >-
    Stops cross the boundary in three members: `add`, `stops` and `find`.
    Freezing will not do, because a frozen `Date` still obeys `setFullYear`.
  - >-
    `structuredClone(value)` copies arrays, plain objects and dates at every
    depth. Use it on the stop that comes in, and on whatever goes out.
rules:
  Tour:
    access: public
    constructors: public
    privacy: hard
    methods: { add: public, get stops: public, find: public }
exports:
  tour.ts: [Tour]
  "*": []
