import { describe, expect, test } from 'vitest';
import { read } from './read.ts';

test('keeps the title, category, tags, id and feedback', () => {
  const { first, notes } = read(`$CATEGORY: $course$/top/Java/Access modifiers

// [id:narrow-1] [tag:private]
::Narrowest::Which is narrowest? {
  =private # Only the class.
  ~public#Anyone,
     anywhere.
  ####Start narrow.
}`);
  expect(first).toEqual({
    id: 'narrow-1',
    title: 'Narrowest',
    topics: ['access-modifiers', 'private'],
    prompt: 'Which is narrowest?',
    options: [
      { text: 'private', correct: true, why: 'Only the class.' },
      { text: 'public', why: 'Anyone,\nanywhere.' },
    ],
    explanation: 'Start narrow.',
  });
  expect(notes).toEqual([]);
});

test.each(['F', 'FALSE', 'false'])('{%s} gives its first feedback to the wrong answer', (key) => {
  expect(read(`Fields should be public.{${key}#No.#Yes.}`).first.options).toEqual([
    { text: 'True', why: 'No.' },
    { text: 'False', correct: true, why: 'Yes.' },
  ]);
});

test.each([
  ['Note: x = 1. And y? {=a ~b}', 'Note: x = 1. And y?'],
  ['Is x \\= 1\\: \\{yes\\}? {=a ~b}', 'Is x = 1: {yes}?'],
  ['What is List<String>? {=a ~b}', 'What is List<String>?'],
  ['What is List&lt;String&gt;? {=a ~b}', 'What is List<String>?'],
  ['[html]<p>Is Pair<A, B> a <b>type</b>?</p>{=a ~b}', 'Is Pair<A, B> a **type**?'],
  ['[markdown]Is `x` *set*?{=a ~b}', 'Is `x` *set*?'],
  ['A field is {=a ~b} by default.', 'A field is _____ by default.'],
  ['::T::\n\nWhich?\n\n{\n=a\n\n// note\n~b\n\n}', 'Which?'],
  ['[markdown]Given\n\n```\nint x;\n```\n\nWhat is x?{=a ~b}', 'Given\n\n```\nint x;\n```\n\nWhat is x?'],
  ['Given\n\nclass A {\n  int x;\n}\n\nWhy?{=a ~b}', 'Given\n\n```\nclass A {\n  int x;\n}\n```\n\nWhy?'],
  ['Which?\n// note\n{=a ~b}', 'Which?'],
  [
    'Legal?\nclass A {\n  #x = 1;\n\n  // why\n  f() {}\n}\n{=a ~b}',
    'Legal?\n\n```\nclass A {\n  #x = 1;\n\n  // why\n  f() {}\n}\n```',
  ],
  ['[html]<pre>\n  a();\n\n  b();\n</pre>{=a ~b}', '```\n  a();\n\n  b();\n```'],
])('reads the stem of %j', (gift, prompt) => {
  expect(read(gift)).toMatchObject({ first: { prompt }, texts: [['a', 'b']], keys: [['a']], notes: [] });
});

describe('weights', () => {
  test('shared marks make it select-all', () => {
    expect(read('Q {~%50%a ~%-100%b ~%50%c ~d}')).toMatchObject({ keys: [['a', 'c']], notes: [] });
  });

  test.each([
    ['Q {=a ~%50%b ~c}', ['a'], 'counts as wrong'],
    ['Q {~%100%a ~%25%b ~c}', ['a'], 'counts as wrong'],
    ['Q {~%50%a ~%20%b ~c}', ['a', 'b'], 'add up to 70%'],
    ['Q {=a =b ~c}', ['a', 'b'], 'pick them all'],
  ])('%s is flagged', (gift, key, note) => {
    expect(read(gift)).toMatchObject({ keys: [key], notes: [expect.stringContaining(note)] });
  });
});

describe('an unescaped sign inside an answer', () => {
  test.each([
    ['Q {\n=i < n\n~i <= n\n}', ['i < n', 'i <= n'], 3],
    ['Q {\n=i == n\n~i\n}', ['i == n', 'i'], 2],
    ['Q {\n=a\n~int x = 5;\n}', ['a', 'int x = 5;'], 3],
    ['Q {\n=a\n~b#since x=5\n}', ['a', 'b'], 3],
    ['Q {\n=a\n~UML marks it ~\n}', ['a', 'UML marks it ~'], 3],
    ['Q {=i <= n ~i >= n ~i != n}', ['i <= n', 'i >= n', 'i != n'], 1],
    ['Q {=x = 5 ~x = 6}', ['x = 5', 'x = 6'], 1],
    ['Q {=C# ~Java}', ['C#', 'Java'], 1],
    ['Q {\n=#x\n~x\n}', ['#x', 'x'], 2],
    ['Q {\n=this.#x#Yes\n~x\n}', ['this.#x', 'x'], 2],
  ])('%j is read as meant, and flagged', (gift, texts, line) => {
    const note = expect.stringMatching(new RegExp(`^${line} check: .*read as text`));
    expect(read(gift)).toMatchObject({ texts: [texts], keys: [[texts[0]]], notes: [note] });
  });

  test.each(['Q {~x = 1 ~x = 2}', 'Q {= a = b ~ c}', 'Q {\n~i <= n\n~i < n\n}', 'Q {\n~x = 1\n~y\n}', 'Q {=a } b ~c}'])(
    '%j has no clear key, and is skipped',
    (gift) =>
      expect(read(gift)).toMatchObject({
        keys: [],
        notes: expect.arrayContaining([expect.stringMatching(/^\d skipped/)]),
      }),
  );

  test.each(['Q {~a~b=c}', 'Q {~ a ~ b = c}', 'Q {~a ~b =c}', 'Q {~a ~b\n=c}'])('%j is plain GIFT', (gift) => {
    expect(read(gift)).toMatchObject({ texts: [['a', 'b', 'c']], keys: [['c']], notes: [] });
  });
});

test('reports what it cannot use by line, and imports the rest', () => {
  const bank = [
    'Discuss.{}',
    'Size?{#4}',
    'Name it.{=this}',
    'Pair.{=a -> b =c -> d}',
    'Read on.',
    'Open {=a ~b',
    'None {~a ~b}',
    'Twins {=a ~a}',
    'Good {=a ~b}',
  ];
  const { notes, questions } = read(bank.join('\n\n'));
  expect(questions.map(({ prompt }) => prompt)).toEqual(['Good']);
  const reasons = [
    'essay',
    'numerical',
    'short-answer',
    'matching',
    'no answers',
    'never closed',
    'No option',
    'twice',
  ];
  expect(notes).toEqual(reasons.map((why, index) => expect.stringMatching(`^${2 * index + 1} skipped: .*${why}`)));
});

test('a question of another kind does not run into the next', () => {
  const { questions, notes } = read('Write int x;{}\n\nclass A is? {=a ~b}\n\nName it {x};\n\nWhy? {=a ~b}');
  expect([questions.map(({ prompt }) => prompt), notes.length]).toEqual([['class A is?', 'Why?'], 2]);
});

test('says when two questions have no blank line between them', () => {
  expect(read('One {=a ~b}\nTwo {=c ~d}').notes).toEqual([expect.stringContaining('blank line')]);
});

test('flags a picture, and an option that shuffling would spoil', () => {
  const { first, notes } = read('[html]See <img src\\="x.png" alt\\="a box">{=a ~None of the above}');
  expect(first.prompt).toBe('See [a box]');
  expect(notes).toEqual([expect.stringContaining('<img>'), expect.stringContaining('shuffled')]);
});
