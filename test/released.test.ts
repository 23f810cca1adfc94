import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { learner } from './support/learner.ts';

const format1 = new URL('fixtures/released/format-1/', import.meta.url);

test('a store, a workspace and an installed pack in format 1 open whole', async () => {
  const user = learner();
  cpSync(format1, user.root, { recursive: true });
  const { json, stderr } = await user.run(['list', '--json']);
  const begun = [...json().katas, ...json().quizzes].filter(({ status }) => status !== 'new');
  expect([begun.map(({ id, status }) => `${id} ${status}`), stderr]).toEqual([
    ['grid/meter done', 'grid/ts-meter started', 'grid/basics done'],
    '',
  ]);
  expect((await user.run(['progress', '--json'])).json().answers).toBe(209);
  expect((await user.run(['hint', 'cat'])).stdout).toContain('Hint 2 of');
  expect((await user.run([])).stdout).toContain('Continue with Quiz: Meter basics');
  expect((await user.run(['quiz', 'basics'])).stdout).toContain('Going on from question 2');
  expect([(await user.run(['check', 'meter'])).code, (await user.run(['check', 'ts-meter'])).code]).toEqual([0, 1]);
  expect((await user.run(['pack', 'list', '--json'])).json().packs).toContainEqual(
    expect.objectContaining({ name: 'grid', source: expect.stringContaining('grid') }),
  );
  expect((await user.run(['pack', 'check', 'home/packs/grid'])).code).toBe(0);
});

test('an export in format 1 imports whole', async () => {
  const user = learner();
  cpSync(new URL('export.json', format1), user.path('export.json'));
  expect((await user.run(['progress', 'import', 'export.json'])).stdout).toContain('209 new answers');
  expect(await user.status('meter')).toBe('done');
});
