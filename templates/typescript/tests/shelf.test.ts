import { expect, test } from 'vitest';
import { Shelf } from './shelf.js';

test('a sale takes one off the stock', () => {
  const shelf = new Shelf();
  shelf.sell();
  expect(shelf.stock()).toBe(1);
});

test('an empty shelf refuses to sell', () => {
  const shelf = new Shelf();
  shelf.sell();
  shelf.sell();
  expect(() => shelf.sell()).toThrow(RangeError);
  expect(shelf.stock()).toBe(0);
});
