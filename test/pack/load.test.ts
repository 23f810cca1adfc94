import { readdirSync, symlinkSync, utimesSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { describeProblem } from '../../src/pack/index.ts';
import { loadPack, readQuizFile } from '../../src/pack/load.ts';
import { limits } from '../../src/platform/limits.ts';
import { sandbox } from '../support/sandbox.ts';

const manifest = 'format: 1\nname: p\ntitle: P\nversion: 1.10\n';
const quiz = `title: Café
questions:
  - id: 1.10
    prompt: Which?
    options:
      - { text: true, correct: True }
      - { text: No }
      - { text: 007 }
      - { text: 1.10 }
      - { text: null }
`;
const kata = {
  'katas/k/kata.yaml': 'title: K\nlanguage: Java\nrules:\n  A:\n    methods: { go: public }\n',
  'katas/k/README.md': 'Task',
  'katas/k/starter/A.java': '',
  'katas/k/solution/A.java': '',
};
const packOf = (files) => sandbox().write({ 'pack.yaml': manifest, ...files }, 'pack');
const problemsOf = (files) => loadPack(packOf(files)).problems.map(describeProblem);

test.each([
  ['UTF-8', quiz],
  ['a byte-order mark and CRLF', `\uFEFF${quiz.replaceAll('\n', '\r\n')}`],
  ['UTF-16', iconv.encode(quiz, 'utf-16le', { addBOM: true })],
  ['Windows-1252', iconv.encode(quiz, 'windows-1252')],
])('in %s, text is read as typed', (_, content) => {
  const { pack, problems } = loadPack(packOf({ 'quizzes/q.yaml': content }));
  const { title, questions } = readQuizFile(pack.quizzes[0].file);
  expect([problems, pack.version, title, questions[0].id]).toEqual([[], '1.10', 'Café', '1.10']);
  expect(questions[0].options).toEqual([
    { text: 'true', correct: true },
    ...['No', '007', '1.10', 'null'].map((text) => ({ text })),
  ]);
});

test('every problem is reported in one go, with its file and line', () => {
  const questions = [
    '  - { id: a, prompt: A, options: [{ text: x }, { text: y }] }',
    '  - { id: a, Prompt: B, options: [{ text: x, correct: maybe }, { text: y }] }',
    '  - { id: c, prompt: C, files: { ../A.java: x }, options: [{ text: x, correct: true }, { text: y }] }',
    '  - { id: d, prompt: D, files: { A.java: x }, options: [{ text: x, correct: true, claim: { fill: z, rejects: ["B.java:1"] } }, { text: y }] }',
  ];
  expect(
    problemsOf({
      ...kata,
      'pack.yaml': `${manifest}order: [kk]\n`,
      'katas/k/kata.yaml':
        'title: K\nlanguage: java\nlevel: 4\nrules:\n  A:\n    mehtods: { go: public }\n    access: open\n',
      'quizzes/q.yaml': `title: Q\nquestions:\n${questions.join('\n')}\n`,
      'quizzes/r.yaml': 'title: R\ntitle: a: b\n',
    }),
  ).toEqual(
    [
      'pack.yaml:5: error: The pack has no kata or quiz "kk"',
      'katas/k/kata.yaml:3: error: "level" must be at most 3',
      'katas/k/kata.yaml:7: error: "access" must be private, package, protected or public, not "open"',
      'katas/k/kata.yaml:6: error: Unknown key "mehtods". Did you mean "methods"?',
      'quizzes/q.yaml:3: error: Question "a" has no right answer',
      'quizzes/q.yaml:4: error: Duplicate id "a": line 3',
      'quizzes/q.yaml:4: error: "prompt" is missing',
      'quizzes/q.yaml:4: error: "correct" must be true or false',
      'quizzes/q.yaml:4: error: Unknown key "Prompt". Did you mean "prompt"?',
      'quizzes/q.yaml:5: error: "../A.java" must be a relative path',
      'quizzes/q.yaml:6: error: Question "d" has a "fill" but no ___',
      'quizzes/q.yaml:6: error: Question "d" names B.java:1',
      'quizzes/r.yaml:2: error: This is not valid YAML',
    ].map((start) => expect.stringContaining(start)),
  );
});

const bomb = [
  'a0: &a0 [x]',
  ...Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`),
].join('\n');

test.each([
  ['a newer format', { 'pack.yaml': 'format: 2\nwhatever: else' }, 'Upgrade encap-kata'],
  ['an alias bomb', { 'quizzes/q.yaml': bomb }, 'This YAML is refused'],
  ['deep YAML', { 'quizzes/q.yaml': `${'['.repeat(50_000)}${']'.repeat(50_000)}` }, 'YAML'],
  [
    'another code page',
    { 'quizzes/q.yaml': iconv.encode(quiz.replace('Café', 'Привет'), 'windows-1251') },
    'q.yaml:1: error: This file is not in UTF-8',
  ],
  [
    'text that YAML would take for a tag',
    { 'quizzes/q.yaml': quiz.replace('Which?', '!open && ready') },
    'q.yaml:4: error: YAML drops',
  ],
  ['an id that Windows reserves', { 'pack.yaml': manifest.replace('name: p', 'name: aux') }, 'not a valid id'],
  [
    'a claim about files in another language',
    {
      'quizzes/q.yaml': `${quiz}      - { text: x, claim: { compiles: true } }\n    language: java\n    files: { a.ts: x }`,
    },
    'no source file in its language',
  ],
  ['a key given twice', { 'pack.yaml': `${manifest}title: Q` }, 'pack.yaml:5: error: "title" is given twice'],
  ['a huge file', { 'quizzes/q.yaml': '#'.repeat(limits.documentBytes + 1) }, 'over the limit of 8 MiB'],
  ['deep folders', { [`katas/${'d/'.repeat(40)}x`]: '' }, 'over 32 deep'],
  ['a name that leaves its folder', { 'pack.yaml': manifest.replace('name: p', 'name: ../p') }, 'not a valid id'],
  ['ids that differ only by extension', { 'quizzes/q.yaml': quiz, 'quizzes/q.yml': quiz }, 'Duplicate id "q"'],
  ['a kata that checks nothing', { ...kata, 'katas/k/kata.yaml': 'title: K\nlanguage: java' }, 'checks nothing'],
])('%s is refused', (_, files, message) => {
  expect(problemsOf(files).join('\n')).toContain(message);
});

test.skipIf(process.platform === 'win32')('a link is refused', () => {
  const folder = packOf(kata);
  symlinkSync('../../../pack.yaml', `${folder}/katas/k/starter/B.java`);
  expect(loadPack(folder).problems).toMatchObject([{ message: expect.stringContaining('is a link') }]);
});

test('any damage gives a pack or a located error, never a crash', () => {
  const box = sandbox();
  const sound = {
    'pack.yaml': `${manifest}chapters:\n  - { id: c, title: C, katas: [k] }\n`,
    'quizzes/q.yaml': quiz,
    ...kata,
  };
  const piece = fc.oneof(
    fc.constantFrom(
      ': ',
      '- ',
      '\n',
      '\t',
      '&a ',
      '*a',
      '!!binary ',
      '<<: ',
      '{',
      '[',
      '"',
      '? ',
      '|',
      '---\n',
      '__proto__',
      'constructor',
      '',
    ),
    fc.string({ unit: 'binary', maxLength: 5 }),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(25), piece), { minLength: 1, maxLength: 4 });
  const file = fc.constantFrom('pack.yaml', 'quizzes/q.yaml', 'katas/k/kata.yaml');
  const holds = (path, edits) => {
    const text = edits.reduce(
      (old, [at, cut, put]) => old.slice(0, at % old.length) + put + old.slice((at % old.length) + cut),
      sound[path],
    );
    const { pack, problems } = loadPack(box.write({ ...sound, [path]: text }));
    expect(pack !== undefined || problems.length > 0).toBe(true);
    for (const problem of problems) {
      expect(problem).toMatchObject({
        file: expect.stringMatching(/\.yaml$/),
        message: expect.not.stringContaining('undefined'),
      });
      expect(problem.line).toBeGreaterThan(0);
    }
  };
  fc.assert(fc.property(file, damage, holds), { seed: 3, numRuns: 600 });
});

test('an edit is seen at once, though the pack was indexed; a broken installed pack is named and the others work', async () => {
  const user = sandbox();
  const titles = async () => {
    const { json, stderr } = await user.run(['list', '--json']);
    return [
      json()
        .quizzes.filter(({ id }) => !id.startsWith('core/'))
        .map(({ title }) => title),
      stderr,
    ];
  };
  user.write({ 'p/pack.yaml': manifest, 'p/quizzes/q.yaml': quiz }, 'home/packs');
  const age = () =>
    ['pack.yaml', 'quizzes/q.yaml'].map((file) => utimesSync(user.path('home/packs/p', file), 1e9, 1e9));
  age();
  expect(await titles()).toEqual([['Café'], '']);
  expect(readdirSync(user.path('home/cache/packs'))).toHaveLength(1);
  user.write({ 'p/quizzes/q.yaml': quiz.replace('Café', 'Cafè'), 'bad/pack.yaml': 'format: [' }, 'home/packs');
  age();
  expect(await titles()).toEqual([['Cafè'], expect.stringMatching(/^The pack "bad" is left out.*\n$/)]);
});

test('a name in two packs must be given in full', async () => {
  const user = sandbox();
  const folder = user.write({ 'pack.yaml': manifest, 'quizzes/why-hide.yaml': quiz }, 'pack');
  expect((await user.run(['quiz', 'why-hide', '--pack', folder])).stderr).toContain('core/why-hide or p/why-hide');
  expect((await user.run(['quiz', 'p/why-hide', '--pack', folder])).stdout).toContain('Café');
});

test('text that YAML would take for a comment, and a misnamed folder, get a warning', () => {
  expect(
    problemsOf({ ...kata, 'katas/k/test/T.java': '', 'quizzes/q.yaml': quiz.replace('Which?', 'Is it #private?') }),
  ).toEqual([
    expect.stringMatching(/warning: .* Did you mean tests\//),
    expect.stringContaining('q.yaml:4: warning: YAML takes "#private?" for a comment'),
  ]);
});
