import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quizToGift } from '../../src/pack/exchange/index.ts';
import { read } from './read.ts';

const options = [{ text: 'a', correct: true }, { text: 'b' }];
const giftOf = (question) =>
  quizToGift({ title: 'In/out', questions: [{ id: 'q', prompt: 'Q?', options, ...question }] });

test('a quiz comes back as it left', () => {
  const question = {
    id: 'week1.2',
    title: 'Types:: List<T>',
    topics: ['package-private', 'Leaked references'],
    language: 'java',
    prompt:
      'Is `a  = b` a List<String>, or <code> & x<y?\nSay **why**.\n\n```text\n+---+\n\n| - x |\n```\n\n- one\n- two',
    files: {
      'shop/Till.java': 'package shop;\n\n// {x} #1 ~\nclass Till {\n\tString s = "a\\n" + "</pre>&lt;";  \n}\n',
      'B.java': '\n___ x',
    },
    options: [
      { text: '`i <= n`', correct: true, why: 'Since `this.#x` is ~ 3.' },
      { text: '%50% of it', why: '[plain] to see' },
      { text: 'a -> b', correct: true },
    ],
    explanation: 'First.\n\nSecond: #### done.',
  };
  expect(read(giftOf(question))).toMatchObject({ title: 'In/out', notes: [] });
  expect(read(giftOf(question)).questions).toEqual([question]);
  expect(read(giftOf({})).questions).toEqual([{ id: 'q', prompt: 'Q?', options }]);
});

test('any code comes back unchanged', () => {
  const piece = fc.constantFrom(
    ...'{}=~#:\\<>&"`\n\t ',
    '\n\n',
    '// ',
    '\\n',
    'x',
    '&&010',
    '</div>',
    '$CATEGORY: ',
    'é',
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const files = { 'A.java': pieces.join('') };
    expect(read(giftOf({ files }))).toMatchObject({ questions: [{ files }], notes: [] });
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('Moodle gets HTML with numbered lines, and nothing that it would take for syntax', () => {
  const gift = giftOf({ prompt: 'List<String>?', files: { 'A.java': 'class A {\n\n}\n' } });
  const stem = gift.split('\n').find((line) => line.startsWith('::q::[html]List&lt;String&gt;?'));
  expect(stem).toMatch(/>3 {2}<\/span>\\}/);
  expect(stem.slice('::q::'.length).replace(/\\./g, '')).toMatch(/^[^{}=~#:]*\{$/);
  expect(gift).toContain('$CATEGORY: In//out\n\n');
});

test.each([
  [2, ['50']],
  [3, ['33.33333']],
  [7, ['14.28571']],
  [12, ['10', '5']],
])("%i right options get weights from Moodle's list", (right, allowed) => {
  const many = Array.from({ length: right + 1 }, (_, index) => ({ text: `x${index}`, correct: index > 0 }));
  const [wrong, ...weights] = Array.from(giftOf({ options: many }).matchAll(/~%(.*?)%/g), (match) => match[1]);
  expect([wrong, [...new Set(weights)]]).toEqual(['-100', allowed]);
  expect(weights.reduce((sum, weight) => sum + Number(weight), 0)).toBeCloseTo(100, 3);
});
