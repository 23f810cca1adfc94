import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { drills } from '../../src/quiz/drills/index.ts';
import { sandbox } from '../support/sandbox.ts';

const bank = 'Discuss.{}\n\n::Bond::Which is a List<String>? {=007 ~No ~1.10}\n';
const failure = (text) => ({ code: 2, stdout: '', stderr: expect.stringContaining(text) });

test('the quiz goes to stdout, and the notes to stderr', async () => {
  const box = sandbox();
  box.write({ 'week 1.csv': bank });
  const { code, stdout, stderr } = await box.run(['pack', 'import', 'week 1.csv']);
  expect(code).toBe(0);
  expect(parse(stdout, { version: '1.1' })).toMatchObject({
    title: 'week 1',
    questions: [{ options: [{ text: '007', correct: true }, { text: 'No' }, { text: '1.10' }] }],
  });
  expect(stderr).toMatch(/^week 1\.csv:1: skipped: An essay.*\nImported 1 question; 1 skipped\.\n$/);
});

test('with nothing to import, nothing is written', async () => {
  const box = sandbox();
  box.write({ 'a.txt': 'Discuss.{}' });
  expect(await box.run(['pack', 'import', 'a.txt', '--out', 'a.yaml'])).toMatchObject(failure('a.txt:1: skipped'));
  expect(await box.run(['pack', 'import', 'a.txt', '--encoding', 'runes'])).toMatchObject(failure('no encoding'));
  expect(existsSync(box.path('a.yaml'))).toBe(false);
});

test('--out replaces a file only when forced, and never the one being read', async () => {
  const box = sandbox();
  box.write({ 'a.txt': bank, 'a.yaml': 'mine' });
  const run = (...words) => box.run(['pack', 'import', 'a.txt', '--out', ...words]);
  expect(await run('a.yaml')).toMatchObject(failure('--force'));
  expect(await run('./a.txt', '--force')).toMatchObject(failure('being read'));
  expect([box.read('a.txt'), box.read('a.yaml')]).toEqual([bank, 'mine']);
  await run('a.yaml', '--force');
  expect(box.read('a.yaml')).toContain('id: bond');
});

test('an imported quiz loads in a pack, and exports by id or by path to the same quiz', async () => {
  const box = sandbox();
  box.write({ 'a.txt': bank, 'mine/pack.yaml': 'format: 1\nname: mine\ntitle: Mine\nversion: 1\n' });
  await box.run(['pack', 'import', 'a.txt', '--out', 'mine/quizzes/a.yaml']);
  await box.run(['--pack', 'mine', 'pack', 'export', 'mine/a', '--out', 'b.gift']);
  expect((await box.run(['pack', 'export', 'mine/quizzes/a.yaml'])).stdout).toBe(box.read('b.gift'));
  expect((await box.run(['pack', 'import', 'b.gift'])).stdout).toBe(box.read('mine/quizzes/a.yaml'));
});

test.each(['java', 'typescript'])('seeded %s drills come back with their code and keys', async (language) => {
  const box = sandbox();
  const settings = ['--seed', '7', '--language', language];
  await box.run(['pack', 'export', '--drills', '20', ...settings, '--out', 'a.gift']);
  const again = await box.run(['pack', 'import', 'a.gift']);
  const essence = ({ id, topics, files, options }) => [id, topics, files, options.map(({ correct }) => !!correct)];
  const made = drills({ language, seed: '7' });
  expect(parse(again.stdout).questions.map(essence)).toEqual(
    Array.from({ length: 20 }, () => essence(made.next().value.question)),
  );
  expect(again.stderr).toBe('Imported 20 questions.\n');
});

test.each([[[]], [['a', '--drills', '3']], [['a', '--seed', '3']]])('export %j is bad usage', async (words) => {
  expect(await sandbox().run(['pack', 'export', ...words])).toMatchObject(failure('--drills'));
});
