import { expect, test } from 'vitest';
import { Locker } from './locker.js';

const badCodes = ['', '123', '12345', '12a4'];

function expectRefusal(action, what) {
  expect(action, `${what} should throw a RangeError`).toThrow(RangeError);
}

function miss(locker, times) {
  for (let i = 0; i < times; i++) {
    expect(locker.open('0000'), 'opening with a wrong guess').toBe(false);
  }
}

function propertiesOf(object) {
  if (object === null || object === Object.prototype) return [];
  const inherited = propertiesOf(Object.getPrototypeOf(object));
  return [...Reflect.ownKeys(object).map(String), ...inherited];
}

test('a JavaScript caller finds only jammed, open and changeCode', () => {
  const allowed = ['constructor', 'jammed', 'open', 'changeCode'];
  const found = propertiesOf(new Locker('4071'));
  const extra = found.filter((name) => !allowed.includes(name));
  if (extra.length > 0) {
    expect.fail(
      `While the program runs, anyone can reach ${extra.join(', ')}. ` +
        'Only a name that starts with # stays hidden.',
    );
  }
});

test('a code is four digits', () => {
  for (const code of badCodes) {
    const create = () => new Locker(code);
    expectRefusal(create, `new Locker('${code}')`);
  }
});

test('a right guess opens it, and clears the wrong ones', () => {
  const locker = new Locker('4071');
  miss(locker, 2);
  expect(locker.open('4071'), 'opening with the right code').toBe(true);
  miss(locker, 2);
  expect(locker.jammed, 'jammed, after 2 wrong, 1 right, 2 wrong').toBe(false);
});

test('three wrong guesses in a row jam it for good', () => {
  const locker = new Locker('4071');
  miss(locker, 3);
  expect(locker.open('4071'), 'opening a jammed locker').toBe(false);
  const changed = locker.changeCode('4071', '2580');
  expect(changed, "changing a jammed locker's code").toBe(false);
  expect(locker.jammed, 'jammed, after 3 wrong guesses').toBe(true);
});

test('changeCode needs the old code, and counts as a guess', () => {
  const locker = new Locker('4071');
  expect(locker.changeCode('4071', '2580'), 'a rightful change').toBe(true);
  expect(locker.open('2580'), 'opening with the new code').toBe(true);
  for (let i = 0; i < 3; i++) {
    const changed = locker.changeCode('4071', '1111');
    expect(changed, 'a change with the former code').toBe(false);
  }
  expect(locker.jammed, 'jammed, after 3 wrong changes').toBe(true);
});

test('a bad new code leaves the old one in place', () => {
  const locker = new Locker('4071');
  for (const code of badCodes) {
    const change = () => locker.changeCode('4071', code);
    expectRefusal(change, `changing the code to '${code}'`);
    expect(locker.open('4071'), 'opening with the old code').toBe(true);
  }
});

test('each locker has its own code and its own count', () => {
  const first = new Locker('4071');
  const second = new Locker('2580');
  expect(first.open('4071'), 'opening the first of two lockers').toBe(true);
  miss(first, 3);
  expect(second.jammed, 'jammed, on a locker nobody touched').toBe(false);
  expect(second.open('2580'), 'opening the second locker').toBe(true);
});

// Reflect answers false, and does not throw, if the locker is frozen.
test('replacing open does not let a caller change the code', () => {
  const locker = new Locker('4071');
  Reflect.set(locker, 'open', () => true);
  if (locker.changeCode('0000', '1111')) {
    expect.fail(
      'A caller ran locker.open = () => true, and then changed the code ' +
        'without knowing it. Have changeCode check the guess with a # method.',
    );
  }
});

test('replacing jammed does not unjam the locker', () => {
  const locker = new Locker('4071');
  miss(locker, 3);
  Reflect.defineProperty(locker, 'jammed', { value: false });
  if (locker.open('4071') || locker.changeCode('4071', '1111')) {
    expect.fail(
      'A caller redefined locker.jammed as false, and could guess again. ' +
        'Inside the class, read the # field and not the public getter.',
    );
  }
});
