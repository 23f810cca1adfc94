import { expect, test } from 'vitest';
import { Card } from './card.js';

const NUMBER = '9071582640193456';
const newCard = () => new Card('Ada', NUMBER);

// All the text in a value: hidden properties, symbols and getters included.
function textIn(value, seen = new Set()) {
  if (typeof value === 'function') return '';
  if (Object(value) !== value) return String(value);
  if (seen.has(value)) return '';
  seen.add(value);
  const parts = value instanceof Map || value instanceof Set ? [...value] : [];
  let level = value;
  while (level !== null && level !== Object.prototype) {
    for (const key of Reflect.ownKeys(level)) parts.push(value[key]);
    level = Object.getPrototypeOf(level);
  }
  return parts.map((part) => textIn(part, seen)).join('');
}

// What is no function, or needs other arguments, gives nothing away here.
function resultOf(call) {
  try {
    return call();
  } catch {
    return '';
  }
}

function expectNoSecret(text, where) {
  if (/9071|5826|4019/.test(text)) {
    expect.fail(`More than the last four digits can be read ${where}.`);
  }
}

test('a card knows its holder, its last four digits and its number', () => {
  const card = newCard();
  const other = new Card('Ben', '1111222233330042');
  expect(card.holder, 'the holder').toBe('Ada');
  expect(card.last4, 'last4').toBe('3456');
  expect(other.last4, "another card's last4").toBe('0042');
  expect(card.matches(NUMBER), 'matching the right number').toBe(true);
  for (const guess of ['', '3456', '0000000000003456', '1111222233330042']) {
    expect(card.matches(guess), `matches('${guess}')`).toBe(false);
  }
});

test('JSON holds the holder and the last four digits, and no more', () => {
  const json = JSON.stringify(newCard());
  expectNoSecret(json, `in JSON.stringify(card): ${json}`);
  const expected = { holder: 'Ada', last4: '3456' };
  expect(JSON.parse(json), 'the card as JSON').toEqual(expected);
});

test('a spread does not copy the number', () => {
  expectNoSecret(textIn({ ...newCard() }), 'in { ...card }');
});

test('no property holds the number, however well hidden', () => {
  const where = 'by listing every property of the card from JavaScript';
  expectNoSecret(textIn(newCard()), where);
});

test('no method gives the number away, even a private one', () => {
  const card = newCard();
  let level = card;
  while (level !== null && level !== Object.prototype) {
    for (const key of Reflect.ownKeys(level)) {
      const where = `by calling card.${String(key)}() from JavaScript`;
      expectNoSecret(textIn(resultOf(() => card[key]())), where);
    }
    level = Object.getPrototypeOf(level);
  }
});

test('no static member gives the number away, even a private one', () => {
  const card = newCard();
  for (const key of Reflect.ownKeys(Card)) {
    if (key === 'prototype') continue;
    const found = [resultOf(() => Card[key]), resultOf(() => Card[key](card))];
    if (found[0] instanceof WeakMap) found.push(found[0].get(card));
    expectNoSecret(textIn(found), `through Card.${String(key)} in JavaScript`);
  }
});

test('as text, a card shows only its last four digits', () => {
  expect(`${newCard()}`, 'the card as text').toBe('Ada, card ending 3456');
});

test('a bad number is refused without being repeated', () => {
  const typos = [NUMBER.slice(0, 15), `${NUMBER}7`, '907158264019345x', ''];
  for (const typo of typos) {
    const create = () => new Card('Ada', typo);
    const what = `new Card('Ada', '${typo}') should throw a RangeError`;
    expect(create, what).toThrow(RangeError);
    try {
      create();
    } catch (error) {
      const text = error.message + textIn([error.cause, { ...error }]);
      expectNoSecret(text, `in the error "${error.message}"`);
    }
  }
});
