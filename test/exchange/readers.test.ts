import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { quizToYaml } from '../../src/pack/exchange/index.ts';
import { questionSchema } from '../../src/pack/schema.ts';
import { read } from './read.ts';

const samples = {
  gift: '::Café::[html]<p>Is <code>x</code> “hidden”?</p>{\n=Yes#Right.\n~No\n}\n\n// note\nPick {~%50%a ~%50%b ~c} now.\n\nSo.{T}\n',
  aiken:
    'Is the café “hidden”?\nA) Yes\nB) No\nANSWER: A\n\nPick\nA. a\nB. b\nC. c\nANSWER: A, B\n\nSo.\nA) True\nB) False\nANSWER: A\n',
  csv: 'Question,A,B,C,Answer\n"Is the café\n“hidden”?",Yes,No,,A\nPick,a,b,c,"1,2"\nSo.,,,,true\n',
};
const syntax = [
  ...'{}=~#:\\%",;|\n\t `<>*[]\0\u2028',
  '\n\n',
  '::',
  '####',
  '//',
  '[html]',
  '<pre>',
  '</p>',
  '<ul><li>',
  'A) ',
  'B) ',
  'ANSWER: ',
  '$CATEGORY: ',
  '%50%',
  '&#0;',
  '日本',
];

describe.each(Object.entries(samples))('%s', (_, sample) => {
  const { questions, keys } = read(sample);

  test('is told by its content', () => expect(keys).toEqual([['Yes'], ['a', 'b'], ['True']]));

  test.each(['utf8', 'utf16le', 'utf16be', 'utf32le'])('reads the same in %s with CRLF', (encoding) => {
    const bytes = iconv.encode(sample.replaceAll('\n', '\r\n'), encoding, { addBOM: true });
    expect(read(bytes)).toMatchObject({ questions, notes: [] });
  });

  test('reads Windows-1252, and says that it guessed', () => {
    expect(read(iconv.encode(sample, 'windows-1252'))).toMatchObject({
      questions,
      notes: [expect.stringContaining('--encoding')],
    });
  });

  test('decomposed accents and no-break spaces change no id', () => {
    const ids = (bank) => bank.map(({ id }) => id);
    expect(ids(read(sample.normalize('NFD').replaceAll(' ', '\u00a0')).questions)).toEqual(ids(questions));
  });

  test('one stray byte spoils no other letter', () => {
    const { first, notes } = read(Buffer.from(sample.replace('So.', 'So\0'), 'utf8').map((byte) => byte || 0xe9));
    expect([first, notes]).toEqual([questions[0], [expect.stringContaining('not valid utf-8')]]);
  });

  test('any damage gives valid questions or a located note', () => {
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(6), fc.constantFrom('', ...syntax));
    const property = fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
      expectSound(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample));
    });
    fc.assert(property, { seed: 4, numRuns: 400 });
  });
});

test('so does any jumble of syntax, and any bytes', () => {
  const jumble = fc.array(fc.constantFrom('a', 'Question,A,B,Answer\n', ...syntax), { maxLength: 60, size: 'max' });
  const input = fc.oneof(
    jumble.map((parts) => parts.join('')),
    fc.uint8Array(),
  );
  fc.assert(fc.property(input, expectSound), { seed: 5, numRuns: 600 });
});

function expectSound(input) {
  const { title, questions, keys, notes } = read(input);
  const lines = Buffer.from(input).toString('latin1').split(/\r|\n/).length;
  expect(questions.length + notes.length).toBeGreaterThan(0);
  for (const note of notes) expect(Number.parseInt(note, 10)).toSatisfy((line) => line >= 1 && line <= lines);
  for (const question of questions) questionSchema.parse(question);
  expect(keys).not.toContainEqual([]);
  expect(new Set(questions.map(({ id }) => id)).size).toBe(questions.length);
  expect(parse(quizToYaml({ title, questions }))).toEqual({ title, questions });
}

describe('whatever the options say, the key is the one that was written', () => {
  const word = fc.constantFrom('A', 'b', '1', '2', 'x', 'true', 'i <= n', 'x = 1', 'a, b', '"s"', '#x', '~', '{}', 'T');
  const question = fc
    .uniqueArray(word, { minLength: 2, maxLength: 5 })
    .chain((texts) => fc.tuple(fc.constant(texts), fc.nat(texts.length - 1)));
  const cell = (text) => `"${text.replaceAll('"', '""')}"`;
  const gift = (texts, key, gap) =>
    `Q {${gap}${texts.map((text, at) => (at === key ? '=' : '~') + text).join(gap)}${gap}}`;
  const csv = (texts, key) => `Question,${[...'ABCDE'].slice(0, texts.length)},Answer\nQ,${[...texts, key].map(cell)}`;

  test.each(
    Object.entries({
      'GIFT, a line each': (texts, key) => gift(texts, key, '\n'),
      'GIFT, on one line': (texts, key) => gift(texts, key, ' '),
      Aiken: (texts, key) =>
        `Q?\n${texts.map((text, at) => `${'ABCDE'[at]}) ${text}\n`).join('')}ANSWER: ${'ABCDE'[key]}`,
      'CSV by letter': (texts, key) => csv(texts, 'ABCDE'[key]),
      'CSV by number': (texts, key) => csv(texts, `${key + 1}`),
      'CSV by text': (texts, key) => csv(texts, texts[key]),
    }),
  )('%s', (_, write) => {
    let imported = 0;
    const property = fc.property(question, ([texts, key]) => {
      const { keys, notes } = read(write(texts, key));
      imported += keys.length;
      if (keys.length > 0) expect(keys).toEqual([[texts[key]]]);
      else expect(notes).toContainEqual(expect.stringContaining('skipped'));
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
    expect(imported).toBeGreaterThan(200);
  });
});

test('a code page can be named', () => {
  const { first, notes } = read(iconv.encode('::Доступ::Что? {=да ~нет}', 'windows-1251'), {
    encoding: 'windows-1251',
  });
  expect([first.id, first.prompt, notes]).toEqual(['доступ', 'Что?', []]);
});

test('ids do not depend on order, or on other questions', () => {
  const bank = [
    '::Café rule::One {=a ~b}',
    'What prints? {=1 ~2}',
    'What prints? {=3 ~4}',
    'What prints here? {=1 ~2}',
  ];
  const ids = (questions) => read(questions.join('\n\n')).questions.map(({ id }) => id);
  expect(ids(bank)).toEqual(['cafe-rule', ...Array(3).fill(expect.stringMatching(/^what-prints-/))]);
  expect(ids([...bank, 'New {T}'].reverse()).slice(1)).toEqual(ids(bank).reverse());
  expect(new Set(ids([...bank, ...bank, ...bank])).size).toBe(12);
});

test.each([
  ['', 'no questions'],
  ['PK\x03\x04\0', 'Save it as CSV'],
  ['<?xml version="1.0"?><quiz>', 'GIFT format'],
  ['Dear class,', 'not GIFT'],
])('says why %j is no bank', (text, cause) => expect(read(text).notes).toEqual([expect.stringContaining(cause)]));
