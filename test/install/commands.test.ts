import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { spawn } from '@lydell/node-pty';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bin } from '../support/sandbox.ts';
import { readTree } from './archives.ts';
import { classroom, packFiles } from './classroom.ts';

async function withPack() {
  const room = await classroom();
  await room.add(room.write(packFiles(), 'mine'));
  return room;
}

const failure = (text) => ({ code: 2, stderr: expect.stringContaining(text) });

describe('consent', () => {
  test('with no terminal it takes --yes', async () => {
    const room = await classroom();
    const { code, stderr } = await room.run(['pack', 'add', room.write(packFiles(), 'mine')]);
    expect([code, stderr, room.shelf()]).toEqual([2, expect.stringMatching(/tests are code.*--yes/s), []]);
  });

  test.each([
    ['y', 0, ['week1']],
    ['', 2, []],
  ])('in a terminal, the answer "%s" exits with %i', async (answer, code, shelf) => {
    const room = await classroom();
    const words = [bin, 'pack', 'add', room.write(packFiles(), 'mine')];
    const terminal = spawn(process.execPath, words, { env: { ...room.env, TERM: 'xterm' } });
    onTestFinished(() => terminal.kill());
    const ended = new Promise((resolve) => terminal.onExit(({ exitCode }) => resolve(exitCode)));
    let screen = '';
    terminal.onData((text) => {
      screen += text;
    });
    await expect.poll(() => screen).toContain('[y/N]');
    terminal.write(`${answer}\r`);
    expect([await ended, room.shelf()]).toEqual([code, shelf]);
  });

  test('is asked again only when a pack gains its first katas', async () => {
    const room = await withPack();
    const kata = {
      'kata.yaml': 'title: Box\nlanguage: java\n',
      'README.md': 'Hide it.',
      'starter/Box.java': '',
      'solution/Box.java': '',
      'tests/BoxTest.java': '',
    };
    room.write(kata, 'mine/katas/box');
    expect(await room.run(['pack', 'update'])).toMatchObject(failure('--yes'));
    expect((await room.run(['pack', 'update', '--yes'])).stdout).toContain('1 kata');
    room.write(kata, 'mine/katas/crate');
    expect((await room.run(['pack', 'update'])).stdout).toContain('2 katas');
  });
});

test("updating and removing change the pack, and nothing of the learner's", async () => {
  const room = await withPack();
  const theirs = { 'work/week1/box/Box.java': 'mine', 'home/progress.json': '{}' };
  room.write(theirs);
  rmSync(room.path('mine/quizzes/basics.yaml'));
  room.write({ 'mine/quizzes/next.yaml': packFiles({ version: '1.1' })['quizzes/basics.yaml'] });
  await room.run(['pack', 'update', 'week1'], { cwd: room.path('settings') });
  expect(Object.keys(readTree(join(room.packs, 'week1/quizzes')))).toEqual(['next.yaml']);

  expect(await room.run(['pack', 'remove', 'week2'])).toMatchObject(failure('Did you mean "week1"'));
  expect(await room.run(['pack', 'remove', '..'])).toMatchObject(failure('No pack called'));
  expect(await room.run(['pack', 'remove', 'core'])).toMatchObject(failure('built-in'));
  expect((await room.run(['pack', 'remove', 'week1'])).code).toBe(0);
  expect(room.shelf()).toEqual([]);
  expect(readTree(room.root)).toMatchObject(theirs);
});

test('another source cannot take the name of an installed pack', async () => {
  const room = await withPack();
  const other = room.write(packFiles({ name: 'Week1', version: '9' }), 'other');
  expect(await room.add(other)).toMatchObject(failure('pack remove week1'));
  expect(await room.quizzes()).toEqual(['Basics 1.0']);
});

test.each([
  ['is broken', (room) => room.write({ 'mine/quizzes/basics.yaml': 'title: [' }), 'basics.yaml'],
  ['has another name', (room) => room.write(packFiles({ name: 'renamed' }), 'mine'), '"renamed"'],
  ['is gone', (room) => rmSync(room.path('mine'), { recursive: true }), 'does not exist'],
])('a source that %s leaves its pack alone, and the others are updated', async (_, spoil, message) => {
  const room = await withPack();
  await room.add(room.write(packFiles({ name: 'week2' }), 'second'));
  room.write(packFiles({ name: 'week2', version: '2.0' }), 'second');
  spoil(room);
  expect(await room.run(['pack', 'update'])).toMatchObject(failure(message));
  expect(await room.quizzes()).toEqual(['Basics 1.0', 'Basics 2.0']);
});

test('a damaged pack is named in the list, and an update mends it', async () => {
  const room = await withPack();
  const listed = async () => (await room.run(['pack', 'list', '--json'])).json().packs;
  room.write({ 'home/packs/week1/quizzes/basics.yaml': 'title: [' });
  expect(await listed()).toMatchObject([{ name: 'core' }, { problem: expect.stringContaining('basics.yaml') }]);
  await room.run(['pack', 'update']);
  const [source, folder] = [room.path('mine'), join(room.packs, 'week1')];
  expect((await listed())[1]).toEqual({
    name: 'week1',
    title: 'Week one',
    version: '1.0',
    source,
    folder,
    katas: 0,
    quizzes: 1,
  });
});

test('a record in format 1 opens, and one from a later release is left alone', async () => {
  const room = await classroom();
  const location = JSON.stringify(room.write(packFiles({ version: '2.0' }), 'mine'));
  const record = (format) => `{"format":${format},"source":{"kind":"path","location":${location}}}`;
  room.write({ ...packFiles(), '.source.json': record(2) }, 'home/packs/week1');
  expect(await room.run(['pack', 'update'])).toMatchObject(failure('Upgrade'));
  room.write({ 'home/packs/week1/.source.json': record(1) });
  expect((await room.run(['pack', 'update'])).stdout).toContain('from 1.0 to 2.0');
});

test('killed before or after any rename, an update leaves one whole version, and the next command tidies up', async () => {
  const room = await withPack();
  cpSync(room.packs, room.path('before'), { recursive: true });
  room.write(packFiles({ version: '2.0' }), 'mine');
  room.write({
    'die.mjs': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      let left = Number(process.env.RENAMES);
      const dieIfDue = () => left === 0 && process.kill(process.pid, 'SIGKILL');
      fs.renameSync = (from, to) => { dieIfDue(); renameSync(from, to); left--; dieIfDue(); };
      syncBuiltinESMExports();`,
  });

  const seen = [];
  for (const renames of [0, 1, 2, 3]) {
    rmSync(room.packs, { recursive: true });
    cpSync(room.path('before'), room.packs, { recursive: true });
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(room.path('die.mjs'))}`, RENAMES: `${renames}` };
    expect((await room.run(['pack', 'update'], { env })).code).not.toBe(0);
    seen.push(await room.quizzes());
    const { packs } = (await room.run(['pack', 'list', '--json'])).json();
    expect([room.shelf(), [`Basics ${packs[1].version}`]]).toEqual([['week1'], seen.at(-1)]);
  }
  expect(seen).toEqual([['Basics 1.0'], ['Basics 1.0'], ['Basics 2.0'], ['Basics 2.0']]);
});
