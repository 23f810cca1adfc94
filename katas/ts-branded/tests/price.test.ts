import { expect, test } from 'vitest';
import { cents, discounted, percent } from './price.js';

for (const [name, make, most] of [
  ['cents', cents, 1_000_000],
  ['percent', percent, 100],
]) {
  test(`${name} gives back a real number`, () => {
    for (const value of [0, 25, most]) {
      expect(typeof make(value), `typeof ${name}(${value})`).toBe('number');
      expect(make(value), `${name}(${value})`).toBe(value);
    }
  });

  test(`${name} takes only a whole number from 0 to ${most}`, () => {
    for (const value of [-1, most + 1, 0.5, NaN, Infinity]) {
      const what = `${name}(${value}) should throw a RangeError`;
      expect(() => make(value), what).toThrow(RangeError);
    }
  });
}

test('discounted gives the lower price, to the nearest cent', () => {
  for (const [price, off, expected] of [
    [2000, 25, 1500],
    [2000, 0, 2000],
    [2000, 100, 0],
    [999, 10, 899],
    [999, 90, 100],
  ]) {
    const result = discounted(cents(price), percent(off));
    expect(result, `${off}% off ${price}`).toBe(expected);
  }
});
