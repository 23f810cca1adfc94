import { expect, test } from 'vitest';
import { createQueue } from './queue.js';

function propertiesOf(object) {
  if (object === null || object === Object.prototype) return [];
  const inherited = propertiesOf(Object.getPrototypeOf(object));
  return [...Reflect.ownKeys(object).map(String), ...inherited];
}

function expectOnly(object, allowed, what) {
  const extra = propertiesOf(object).filter(
    (name) => name !== 'constructor' && !allowed.includes(name),
  );
  if (extra.length > 0) {
    expect.fail(
      `While the program runs, ${what} also has ${extra.join(', ')}. ` +
        `It should have only ${allowed.join(' and ')}.`,
    );
  }
}

function callAlone(object, name) {
  const alone = object[name];
  try {
    return alone();
  } catch (error) {
    expect.fail(
      `${name} failed when called alone, where there is no "this": ` +
        error.message,
    );
  }
}

test('numbers are taken and called in order', () => {
  const { kiosk, desk } = createQueue();
  expect(kiosk.take(), 'the first number taken').toBe(1);
  expect(kiosk.take(), 'the second number taken').toBe(2);
  expect(desk.waiting(), 'waiting(), after two are taken').toBe(2);
  expect(desk.callNext(), 'the first number called').toBe(1);
  expect(kiosk.take(), 'the third number taken').toBe(3);
  expect(desk.callNext(), 'the second number called').toBe(2);
  expect(desk.waiting(), 'waiting(), after 3 taken and 2 called').toBe(1);
});

test('calling an empty queue skips nobody', () => {
  const { kiosk, desk } = createQueue();
  expect(desk.callNext(), 'callNext(), with nobody waiting').toBeUndefined();
  expect(desk.waiting(), 'waiting(), with nobody waiting').toBe(0);
  kiosk.take();
  expect(desk.callNext(), 'the first number called').toBe(1);
  expect(kiosk.take(), 'the number taken once the queue has emptied').toBe(2);
});

test('two queues share nothing', () => {
  const first = createQueue();
  first.kiosk.take();
  first.kiosk.take();
  const second = createQueue();
  expect(second.kiosk.take(), "a second queue's first number").toBe(1);
  expect(first.desk.waiting(), 'waiting(), in the first queue').toBe(2);
});

test('the kiosk can only give out numbers', () => {
  const { kiosk } = createQueue();
  kiosk.take();
  expectOnly(kiosk, ['take'], 'the kiosk');
});

test('the desk can only call and count', () => {
  const { kiosk, desk } = createQueue();
  kiosk.take();
  desk.callNext();
  expectOnly(desk, ['callNext', 'waiting'], 'the desk');
});

test('createQueue hands out nothing else', () => {
  expectOnly(createQueue(), ['kiosk', 'desk'], 'the result of createQueue()');
});

test('each function works when passed around alone', () => {
  const { kiosk, desk } = createQueue();
  expect(callAlone(kiosk, 'take'), 'take(), called alone').toBe(1);
  expect(callAlone(desk, 'waiting'), 'waiting(), called alone').toBe(1);
  expect(callAlone(desk, 'callNext'), 'callNext(), called alone').toBe(1);
});
