import { expect, test } from 'vitest';
import { Chest } from './chest.js';

const contents = (chest) => chest.gems.join(', ');

function expectRefusal(action, what) {
  expect(action, `${what} should throw a RangeError`).toThrow(RangeError);
}

// A frozen array answers with a TypeError, which is as good as a copy.
function attempt(attack) {
  try {
    attack();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}

test('each chest keeps its own gems, in the order they came', () => {
  const chest = new Chest(['ruby', 'opal']);
  const other = new Chest(['onyx']);
  expect(contents(chest), 'a new chest').toBe('ruby, opal');
  expect(chest.add('jade'), 'what add returns').toBeUndefined();
  expect(contents(chest), 'the chest after add').toBe('ruby, opal, jade');
  expect(contents(other), 'another chest').toBe('onyx');
});

test('a chest holds five gems, and no more', () => {
  const five = () => ['ruby', 'opal', 'jade', 'onyx', 'topaz'];
  expectRefusal(() => new Chest([...five(), 'pearl']), 'a chest of six');
  const chest = new Chest(five().slice(0, 4));
  chest.add('topaz');
  expectRefusal(() => chest.add('pearl'), 'adding a sixth gem');
  expect(contents(chest), 'the chest after a refusal').toBe(five().join(', '));
  expect(new Chest(five()).gems.length, 'the gems in a full chest').toBe(5);
});

test('changing the array that went in does not change the chest', () => {
  const bag = ['ruby'];
  const chest = new Chest(bag);
  attempt(() => bag.push('rock'));
  const what = "the chest, after a push on the constructor's argument";
  expect(contents(chest), what).toBe('ruby');
});

test("the chest leaves the caller's array alone", () => {
  const bag = ['ruby', 'opal'];
  const chest = new Chest(bag);
  chest.add('jade');
  chest.sorted();
  expect(bag.join(', '), "the caller's array").toBe('ruby, opal');
  if (Object.isFrozen(bag)) {
    expect.fail("The chest froze the caller's array. Freeze a copy instead.");
  }
});

test('changing the array from gems does not change the chest', () => {
  const chest = new Chest(['ruby']);
  const what = 'the chest, after JavaScript calls chest.gems.pop()';
  attempt(() => chest.gems.pop());
  expect(contents(chest), what).toBe('ruby');
  chest.add('opal');
  attempt(() => chest.gems.pop());
  expect(contents(chest), what).toBe('ruby, opal');
});

test('sorted gives alphabetical order without rearranging the chest', () => {
  const chest = new Chest(['ruby', 'jade', 'opal']);
  expect(chest.sorted().join(', '), 'sorted()').toBe('jade, opal, ruby');
  expect(contents(chest), 'the chest after sorted()').toBe('ruby, jade, opal');
});

test('the array from sorted belongs to the caller', () => {
  const chest = new Chest(['jade', 'ruby']);
  const list = chest.sorted();
  if (Object.isFrozen(list)) {
    expect.fail('sorted() gave a frozen array, which nobody can change.');
  }
  list.pop();
  expect(contents(chest), 'the chest after sorted().pop()').toBe('jade, ruby');
  expect(chest.sorted().join(', '), 'a second sorted()').toBe('jade, ruby');
});
