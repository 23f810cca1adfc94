import { expect, test } from 'vitest';
import { Seat } from './seat.js';

// Seats last as long as the program, so each test books different ones.

function expectNewToFail(label) {
  const what = `from JavaScript, new Seat('${label}') should throw a TypeError`;
  expect(() => new Seat(label), what).toThrow(TypeError);
}

function accepts(...values) {
  try {
    new Seat(...values);
    return true;
  } catch {
    return false;
  }
}

test('one seat is one object, however its label is written', () => {
  for (const [first, second] of [['A1', 'A1'], ['a2', 'A2'], ['A3', 'a3']]) {
    if (Seat.at(first) !== Seat.at(second)) {
      expect.fail(
        `Seat.at('${first}') and Seat.at('${second}') gave two objects, ` +
          'so that seat can be booked twice.',
      );
    }
  }
});

test('every seat exists, with its label in upper case', () => {
  for (const row of 'abcde') {
    for (const number of '159') {
      const label = row + number;
      const what = `Seat.at('${label}').label`;
      expect(Seat.at(label).label, what).toBe(label.toUpperCase());
    }
  }
});

test('there are no seats beyond A to E and 1 to 9', () => {
  for (const label of ['', 'B', 'F1', 'A0', 'A10', '7B', 'B7 ', 'AB7']) {
    const what = `Seat.at('${label}') should throw a RangeError`;
    expect(() => Seat.at(label), what).toThrow(RangeError);
  }
});

test('each seat can be booked once', () => {
  expect(Seat.at('C3').book(), 'the first booking of C3').toBe(true);
  expect(Seat.at('C3').book(), 'a second booking of C3').toBe(false);
  expect(Seat.at('C3').book(), 'a third booking of C3').toBe(false);
  expect(Seat.at('C4').book(), 'the first booking of C4').toBe(true);
});

test('a JavaScript caller cannot use new', () => {
  expectNewToFail('D2');
  Seat.at('D3');
  expectNewToFail('D3');
  expectNewToFail('D4');
});

test('guessing a second argument does not help', () => {
  const guesses = { true: true, false: false, '{}': {}, 'Symbol()': Symbol() };
  for (const [text, guess] of Object.entries(guesses)) {
    const what = `new Seat('E3', ${text}) should throw a TypeError`;
    expect(() => new Seat('E3', guess), what).toThrow(TypeError);
  }
});

test('the key cannot be copied from the code of the class', () => {
  const code = String(Seat);
  const words = [...code.matchAll(/(['"`])(.*?)\1/g)].map((match) => match[2]);
  const guesses = new Map();
  for (const word of [...words, 'secret', 'key', 'seat', 'Seat', 'internal']) {
    guesses.set(`'${word}'`, word);
    guesses.set(`Symbol.for('${word}')`, Symbol.for(word));
  }
  for (const digits of code.match(/\d+/g) ?? []) {
    guesses.set(digits, Number(digits));
  }
  for (const [text, guess] of guesses) {
    if (accepts('E4', guess) || accepts(guess, 'E4')) {
      expect.fail(
        `A JavaScript caller made a seat by passing new the key ${text}. ` +
          'Use a key that nobody else can write, such as your own Symbol().',
      );
    }
  }
});

test('a refused label does not leave the constructor open', () => {
  const what = "Seat.at('Z9') should throw a RangeError";
  expect(() => Seat.at('Z9'), what).toThrow(RangeError);
  expectNewToFail('E2');
});
