import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Progress } from '../../src/progress/index.ts';
import { learner } from '../support/learner.ts';
import { sandbox } from '../support/sandbox.ts';

async function opened(home) {
  const warnings = [];
  return { progress: await Progress.open((warning) => warnings.push(warning), undefined, home), warnings };
}
const answersIn = (progress) => JSON.parse(progress.export()).answers;
const record = (progress, total, prefix = 'p/q/') =>
  Promise.all(
    Array.from({ length: total }, (_, index) => progress.recordAnswer({ item: prefix + index, right: true })),
  );

test.each([
  ['truncated', (text) => text.slice(0, 40)],
  ['empty', () => ''],
  ['zeroed', (text) => '\0'.repeat(text.length)],
  ['of another shape', () => '{"format":1,"katas":[]}'],
  ['null', () => 'null'],
])('a file that is %s gives way to the last good state, is kept, and is told of once', async (_, damage) => {
  const { home } = sandbox();
  await (await opened(home)).progress.passKata('p/k');
  const file = join(home, 'progress.json');
  const damaged = damage(readFileSync(file, 'utf8'));
  writeFileSync(file, damaged);

  const { progress, warnings } = await opened(home);
  expect(progress.kataStatus('p/k')).toBe('done');
  expect(warnings).toEqual([
    expect.stringMatching(/^Your progress file was damaged; the last good state is back[^\n]*$/),
  ]);
  expect(readFileSync(warnings[0].match(/kept as (.*)/)[1], 'utf8')).toBe(damaged);
  expect((await opened(home)).warnings).toEqual([]);
});

test('a byte-order mark is no damage', async () => {
  const { home } = sandbox();
  await (await opened(home)).progress.passKata('p/k');
  writeFileSync(join(home, 'progress.json'), `\uFEFF${readFileSync(join(home, 'progress.json'))}`);
  const { progress, warnings } = await opened(home);
  await progress.passKata('p/other');
  expect([(await opened(home)).progress.kataStatus('p/k'), warnings]).toEqual(['done', []]);
});

test('ids with dots, or named like what every object has, are stored like any other', async () => {
  const { home } = sandbox();
  const ids = ['week1.2/a.b', 'constructor/constructor', '__proto__/__proto__'];
  const { progress } = await opened(home);
  for (const id of ids) {
    await progress.passKata(id);
    await progress.recordAnswer({ item: `${id}/constructor`, right: true }, { quiz: id, question: 'constructor' });
  }
  const again = (await opened(home)).progress;
  for (const id of ids) expect([again.kataStatus(id), again.quiz(id).round]).toEqual(['done', [['constructor', true]]]);
});

test('older answers move to files of their own, and outlive damage to one copy', async () => {
  const { home } = sandbox();
  await record((await opened(home)).progress, 450);
  expect(JSON.parse(readFileSync(join(home, 'progress.json'), 'utf8')).answers).toHaveLength(50);
  writeFileSync(join(home, 'history', readdirSync(join(home, 'history')).sort()[0]), '[');
  const { progress, warnings } = await opened(home);
  expect(answersIn(progress).map(({ item }) => item)).toEqual(
    Array.from({ length: 450 }, (_, index) => `p/q/${index}`),
  );
  expect(warnings).toEqual([]);
});

test('a cached digest equals one made afresh, after new answers and after a reset', async () => {
  const { home } = sandbox();
  const items = { name: 'items', start: () => [], add: (all, { item }) => all.push(item) };
  const { progress } = await opened(home);
  const never = () => false;
  const forget = () =>
    progress.reset({ kata: never, quiz: never, lesson: never, answer: (item) => item.endsWith('7') });
  for (const change of [() => record(progress, 250), () => record(progress, 250, 'p/r/'), forget]) {
    await change();
    expect(progress.digest(items)).toEqual(answersIn(progress).map(({ item }) => item));
  }
});

test('a store from a newer version is left untouched, and practice goes on', async () => {
  const user = learner();
  const newer = '{"format":2,"shape":"unknown"}';
  user.write({ 'home/progress.json': newer });
  const { code, stdout, stderr } = await user.do(['quiz', 'basics'], { input: '1\n1\n1\n' });
  expect([code, user.read('home/progress.json')]).toEqual([0, newer]);
  expect(stdout).toContain('You got');
  expect(stderr.match(/Upgrade encap-kata/g)).toHaveLength(1);
  expect((await user.do(['progress', 'reset', '--yes'])).code).toBe(2);
  expect(user.read('home/progress.json')).toBe(newer);
});

test('where nothing can be written there is one warning, and practice goes on', async () => {
  const user = sandbox();
  user.write({ file: '' });
  const env = { ENCAP_KATA_HOME: user.path('file', 'home') };
  const { code, stdout, stderr } = await user.run(['drill', '--count', '3'], { input: '1\n1\n1\n', env });
  expect([code, stdout.includes('You got')]).toEqual([0, true]);
  expect(stderr).toMatch(/^Progress cannot be saved[^\n]*\n$/);
});

test.runIf(process.platform === 'linux')('on a full disk the stored state stays whole', async () => {
  const user = learner();
  await user.do(['drill'], { input: '1\n' });
  symlinkSync('/dev/full', user.path('full'));
  user.write({
    'full.mjs': `import fs from 'node:fs'; const open = fs.openSync;
      fs.openSync = (path, ...rest) => open(/progress.*tmp/.test(path) ? ${JSON.stringify(user.path('full'))} : path, ...rest);`,
  });
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(user.path('full.mjs'))}` };
  expect(await user.do(['drill'], { input: '1\n1\n', env })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('ENOSPC'),
  });
  expect((await user.do(['progress', '--json'])).json().answers).toBe(1);
});

test('what could not be saved is saved with the next change that can be', async () => {
  const { home, write } = sandbox();
  write({ home: 'a file in the way' });
  const { progress, warnings } = await opened(home);
  await progress.passKata('p/first');
  rmSync(home);
  await progress.passKata('p/second');
  expect([(await opened(home)).progress.kataStatus('p/first'), warnings.length]).toEqual(['done', 1]);
});

test('export and import move progress, merging without loss, however often', async () => {
  const [laptop, desktop] = [learner(), learner()];
  await laptop.do(['quiz', 'basics'], { input: '1\n1\n1\n' });
  await desktop.do(['drill'], { input: '1\n1\n' });
  await desktop.do(['start', 'meter']);
  const file = laptop.path('export.json');
  await laptop.do(['progress', 'export', file]);
  expect((await desktop.do(['progress', 'import', file])).stdout).toContain('3 new answers');
  expect((await desktop.do(['progress', 'import', file])).stdout).toContain('0 new answers');
  expect((await desktop.do(['progress', '--json'])).json().answers).toBe(5);
  expect([await desktop.status('basics'), await desktop.status('meter')]).toEqual(['done', 'started']);

  desktop.write({ 'junk.json': '{"format":1}' });
  expect(await desktop.do(['progress', 'import', 'junk.json'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a progress export'),
  });
});

test('a reset of a topic or of everything asks, backs up, and can be undone', async () => {
  const user = learner();
  const answers = async () => (await user.do(['progress', '--json'])).json().answers;
  await user.do(['quiz', 'basics'], { input: '1\n1\n1\n' });
  await user.do(['progress', 'reset'], { input: 'n\n' });
  expect((await user.do(['progress', 'reset', 'neighbors'])).stderr).toContain('Did you mean "neighbours"?');
  expect(await answers()).toBe(3);
  await user.do(['progress', 'reset', 'neighbours', '--yes']);
  expect(await answers()).toBe(2);
  const { stdout } = await user.do(['progress', 'reset'], { input: 'y\n' });
  expect(await answers()).toBe(0);
  await user.do(['progress', 'import', stdout.match(/import "(.*)"/)[1]]);
  expect(await answers()).toBe(2);
});

test('older answers that cannot be read for now outlast an import', async () => {
  const { home } = sandbox();
  const { progress, warnings } = await opened(home);
  await record(progress, 250);
  renameSync(join(home, 'history'), join(home, 'away'));
  await progress.import(progress.export(), 'export');
  expect(warnings[0]).toContain('200 older answers are left out');
  renameSync(join(home, 'away'), join(home, 'history'));
  expect(answersIn((await opened(home)).progress)).toHaveLength(250);
});
