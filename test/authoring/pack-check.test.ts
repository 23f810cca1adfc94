import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { learner, meters, noJdk } from '../support/learner.ts';
import { fixturePack } from '../support/sandbox.ts';

const { open, closed } = meters.java;
const quiz = readFileSync(join(fixturePack, 'quizzes/basics.yaml'), 'utf8');

function packWith(user, files) {
  cpSync(fixturePack, user.path('pack'), { recursive: true });
  user.write(files, 'pack');
  return 'pack';
}

test('a sound pack passes, with progress shown', async () => {
  const { code, stdout, stderr } = await learner().run(['pack', 'check', fixturePack, '--strict']);
  expect([code, stdout]).toEqual([0, '✓ 2 katas and 3 questions: 0 errors, 0 warnings.\n']);
  expect(stderr).toContain('3/3');
});

test('every kind of fault is found in one go, each with its file and line', async () => {
  const user = learner();
  const folder = packWith(user, {
    'katas/meter/starter/power/Meter.java': closed,
    'katas/meter/also/leaky/power/Meter.java': closed.replace('private ', ''),
    'katas/meter/wrong/fine/power/Meter.java': closed,
    'katas/meter/wrong/typo/power/Meter.java': open.replace('more;', 'mroe;'),
    'katas/ts-meter/solution/meter.ts': meters.typescript.closed.replace('+=', '-='),
    'quizzes/basics.yaml': quiz
      .replace('units = 7', 'units = 7; private int x')
      .replace('().units', '().x')
      .replace('title:', 'colour: red\ntitle:'),
  });
  const { code, json } = await user.run(['pack', 'check', folder, '--json']);
  expect(code).toBe(1);
  expect(json().problems.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual(
    [
      /^katas\/meter\/also\/leaky\/power\/Meter.java:4 also\/leaky must pass/,
      /^katas\/meter\/demo\/street\/Demo.java:1 The demo must run/,
      /^katas\/meter\/starter\/power\/Meter.java:1 The starter already passes/,
      /^katas\/meter\/wrong\/fine\/power\/Meter.java:1 wrong\/fine passes/,
      /^katas\/meter\/wrong\/typo\/power\/Meter.java:7 wrong\/typo must compile/,
      /^katas\/ts-meter\/solution\/meter.ts:1 solution must pass, but fails "adds up/,
      /^quizzes\/basics.yaml:1 Unknown key "colour"/,
      /^quizzes\/basics.yaml:14 .* is marked correct, but its claim is false: the compiler refuses Reader.java:3/,
      /^quizzes\/basics.yaml:15 .* is not marked correct, but its claim holds/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a widening that goes unnoticed is a warning, and an error with --strict', async () => {
  const user = learner();
  const folder = packWith(user, { 'katas/meter/kata.yaml': 'title: No rules\nlanguage: java\n' });
  const check = (...flags) => user.run(['pack', 'check', folder, '--only', 'meter', ...flags]);
  expect(await check()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Meter.java:4: warning: Widening Meter.units/),
  });
  expect((await check('--strict')).code).toBe(1);
});

test('claims about fills, output and exceptions are held against the real run, in both languages', async () => {
  const user = learner();
  const claims = (error) => [
    [{ fill: 'false', prints: 'go' }, true],
    [{ fill: 'false', prints: 'g' }, false],
    [{ fill: 'true', prints: 'go' }, false],
    [{ fill: 'true', throws: error, prints: 'go' }, true],
    [{ fill: 'true', throws: error.slice(2) }, false],
    [{ fill: 'nope', compiles: false }, true],
    [{ fill: 'nope', prints: '' }, false],
  ];
  const question = (id, files, error) => ({
    id,
    prompt: '?',
    files,
    options: claims(error).map(([claim, correct]) => ({ text: 'x', claim, correct })),
  });
  const questions = [
    question(
      'java',
      {
        'A.java':
          'class A { public static void main(String[] a) { System.out.println("go"); if (___) throw new IllegalStateException(); } }',
      },
      'IllegalStateException',
    ),
    question('ts', { 'a.ts': "console.log('go'); if (___) throw new RangeError();" }, 'RangeError'),
  ];
  const folder = packWith(user, { 'quizzes/claims.yaml': JSON.stringify({ title: 'Claims', questions }) });
  expect((await user.run(['pack', 'check', folder, '--only', 'claims', '--json'])).json()).toMatchObject({
    status: 'pass',
    problems: [],
  });
});

test('with no JDK it exits 3, and does not call the pack sound', async () => {
  const { code, stdout } = await learner(noJdk).run(['pack', 'check', fixturePack]);
  expect([code, stdout]).toEqual([3, expect.stringContaining('could not be checked')]);
});

test('--only does not hide that the pack cannot be loaded', async () => {
  const user = learner();
  const folder = packWith(user, { 'pack.yaml': 'format: 9' });
  expect(await user.run(['pack', 'check', folder, '--only', 'meter'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Upgrade'),
  });
});
