import { expect, test } from 'vitest';
import * as shortener from './links.js';
import { report } from './report.js';

// The links last as long as the module, so the tests run against one set.
const { shorten, follow } = shortener;

function exported(name) {
  if (!shortener[name]) expect.fail(`links.ts must export ${name}().`);
  return shortener[name];
}

const visits = (code) => exported('visits')(code);
const codes = () => exported('codes')();

function expectRefusal(action, what) {
  expect(action, `${what} should throw a RangeError`).toThrow(RangeError);
}

test('codes run s1, s2 and so on, and a refused URL uses none up', () => {
  expect(shorten('https://a.example'), 'the first code').toBe('s1');
  for (const url of ['', 'http://b.example', 'see https://b.example']) {
    expectRefusal(() => shorten(url), `shorten('${url}')`);
  }
  expect(shorten('https://b.example'), 'the second code').toBe('s2');
});

test('follow returns the URL, and not the link itself', () => {
  const url = follow(shorten('https://c.example'));
  expect(typeof url, 'the type of what follow returns').toBe('string');
  expect(url, 'the URL').toBe('https://c.example');
});

test('only following a link counts as a visit', () => {
  const code = shorten('https://d.example');
  const other = shorten('https://e.example');
  expect(visits(code), 'the visits of a new link').toBe(0);
  follow(code);
  follow(code);
  report();
  expect(visits(code), 'the visits after two follows and a report').toBe(2);
  expect(visits(other), 'the visits of another link').toBe(0);
});

test('an unknown code is refused', () => {
  const count = exported('visits');
  for (const code of ['', 's0', 's999', 'constructor']) {
    expectRefusal(() => follow(code), `follow('${code}')`);
    expectRefusal(() => count(code), `visits('${code}')`);
  }
});

test('codes lists every code, oldest first', () => {
  let last;
  for (let i = 0; i < 10; i++) last = shorten(`https://${i}.example`);
  const length = Number(last.slice(1));
  const expected = Array.from({ length }, (_, index) => `s${index + 1}`);
  expect(Array.isArray(codes()), 'whether codes() is an array').toBe(true);
  expect(codes().join(), 'codes()').toBe(expected.join());
});

test('the report has a line for each link, oldest first', () => {
  const code = shorten('https://f.example');
  for (let i = 0; i < 3; i++) follow(code);
  const lines = report();
  expect(lines.length, 'the number of lines').toBe(Number(code.slice(1)));
  expect(lines[0], 'the first line').toBe('s1: 0');
  expect(lines.at(-1), 'the last line').toBe(`${code}: 3`);
});

test('changing the array from codes loses no link', () => {
  shorten('https://g.example');
  const before = codes().length;
  if (!Object.isFrozen(codes())) codes().pop();
  const what = 'the number of codes, after JavaScript calls codes().pop()';
  expect(codes().length, what).toBe(before);
});

test('the exported functions carry no data', () => {
  for (const [name, value] of Object.entries(shortener)) {
    for (const key of Object.keys(value)) {
      expect.fail(`Any file can reach ${name}.${key}. Keep it in the module.`);
    }
  }
});
