import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { learner } from '../support/learner.ts';
import { projectRoot } from '../support/sandbox.ts';

test('a new pack passes as it is, with a kata and a quiz added in each language', async () => {
  const user = learner();
  const add = async (...flags) => (await user.run(['pack', 'new', 'Week 1', ...flags])).code;
  expect([await add(), await add('--kata', 'two', '--quiz', 'more', '--language', 'typescript')]).toEqual([0, 0]);
  expect(await user.run(['pack', 'check', 'Week 1', '--strict'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 katas and 2 questions'),
  });
  expect(user.read('Week 1/pack.yaml')).toContain('name: week-1');
  const [, schema] = user.read('Week 1/katas/two/kata.yaml').match(/\$schema=(.*)/);
  expect(existsSync(user.path('Week 1/katas/two', schema))).toBe(true);

  user.write({ 'Week 1/katas/two/README.md': 'mine' });
  expect([await add(), await add('--kata', 'two'), await add('--kata', '../out')]).toEqual([2, 2, 2]);
  expect(user.read('Week 1/katas/two/README.md')).toBe('mine');
});

test.each([
  ['java', 'shop/NosyNeighbour.java', 'it.stock); // deny'],
  ['typescript', 'outsider.ts', 'it.jars; // deny'],
])(
  '%s: drafted rules and probes catch the starter, the wrong answer and every widening',
  async (language, probe, denial) => {
    const user = learner();
    await user.run(['pack', 'new', 'p', '--kata', 'k', '--language', language]);
    expect(await user.run(['pack', 'draft', 'p/katas/k'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--force'),
    });

    for (const part of ['probes', 'tests']) rmSync(user.path('p/katas/k', part), { recursive: true });
    user.write({ 'p/katas/k/kata.yaml': `# Mine\ntitle: 007\nlanguage: ${language}\n` });
    expect((await user.run(['pack', 'draft', 'p/katas/k'])).code).toBe(0);
    expect(user.read('p/katas/k/kata.yaml')).toMatch(/^# Mine\ntitle: 007\n[\s\S]*sell\(\): public/);
    expect(user.read(`p/katas/k/probes/${probe}`)).toContain(denial);
    expect(await user.run(['pack', 'check', 'p', '--strict'])).toMatchObject({ code: 0 });
  },
);

test.each(['sealed-shapes', 'module-exports', 'bank-packages', 'ts-bank'])('a draft for %s is sound', async (name) => {
  const user = learner();
  user.write({ 'p/pack.yaml': 'format: 1\nname: p\ntitle: P\nversion: 1' });
  for (const part of ['starter', 'solution', 'README.md'])
    cpSync(join(projectRoot, 'katas', name, part), user.path('p/katas/k', part), { recursive: true });
  user.write({ 'p/katas/k/kata.yaml': `title: K\nlanguage: ${name.startsWith('ts-') ? 'typescript' : 'java'}\n` });
  await user.run(['pack', 'draft', 'p/katas/k']);
  expect((await user.run(['pack', 'check', 'p', '--json'])).json()).toMatchObject({ status: 'pass', problems: [] });
});
