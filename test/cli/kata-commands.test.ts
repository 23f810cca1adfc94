import { spawnSync } from 'node:child_process';
import { existsSync, openSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { learner, meters, noJdk } from '../support/learner.ts';
import { bin } from '../support/sandbox.ts';

const { java, typescript } = meters;

test('start lays out the starter and editor settings, and never overwrites', async () => {
  const user = learner();
  expect((await user.do(['start', 'meter'])).stdout).toContain(user.path('work/grid/meter'));
  expect(user.read(java.file)).toBe(java.open);
  expect(user.read('work/grid/meter/README.md')).toContain('the only way to change');
  expect(existsSync(user.path('work/grid/meter/.vscode/settings.json'))).toBe(true);
  expect(await user.status('meter')).toBe('started');

  user.write({ [java.file]: '// mine' });
  expect((await user.do(['start', 'grid/meter'])).stdout).toContain('nothing was overwritten');
  expect(user.read(java.file)).toBe('// mine');
});

test.each(Object.entries(meters))(
  '%s: check exits 1 then 0, records the pass, and run shows the harm ending',
  async (_, meter) => {
    const user = learner();
    await user.do(['start', meter.kata]);
    expect(await user.do(['check', meter.kata])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('meter.units = 0;'),
    });
    expect(await user.do(['run', meter.kata])).toMatchObject({ code: 0, stdout: 'It reads -9\n' });

    user.write({ [meter.file]: meter.closed });
    const passed = await user.do(['check', meter.kata, '--json']);
    expect(passed.code).toBe(0);
    expect(passed.json()).toMatchObject({
      kata: `grid/${meter.kata}`,
      status: 'pass',
      ms: expect.any(Number),
      output: '',
    });
    expect(await user.status(meter.kata)).toBe('done');
    expect(await user.do(['run', meter.kata])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('the compiler refuses it'),
    });
  },
);

test('a pass shows the debrief and a diff; printed escape codes stay text', async () => {
  const user = learner();
  const noisy = java.closed.replace('units += more;', 'units += more; System.out.print("\\033[2J");');
  const folder = user.write({ 'power/Meter.java': noisy }, 'elsewhere');
  const { stdout } = await user.do(['check', 'meter', '--dir', folder]);
  expect(stdout).toMatch(/␛\[2J[\s\S]*Now it can only count up[\s\S]*\+ {8}units \+= more;\n/);
  expect(stdout).not.toContain('\u001b');
});

test('reset backs up every source first, and leaves other files alone', async () => {
  const user = learner();
  user.write({ [java.file]: '// mine', 'work/grid/meter/my/Own.java': '// own', 'work/grid/meter/notes.txt': 'keep' });
  const backups = [];
  for (const _ of [1, 2]) backups.push((await user.do(['reset', 'meter'])).stdout.match(/backed up in (.*)/)[1]);
  expect(readFileSync(join(backups[0], 'power/Meter.java'), 'utf8')).toBe('// mine');
  expect(readFileSync(join(backups[0], 'my/Own.java'), 'utf8')).toBe('// own');
  expect(user.read(java.file)).toBe(java.open);
  expect(existsSync(user.path('work/grid/meter/my/Own.java'))).toBe(false);
  expect(user.read('work/grid/meter/notes.txt')).toBe('keep');
});

test('reset changes nothing where it cannot back up', async () => {
  const user = learner();
  user.write({ [java.file]: '// mine', 'home/backups': 'a file in the way' });
  expect(await user.do(['reset', 'meter'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('nothing was reset'),
  });
  expect(user.read(java.file)).toBe('// mine');
});

test('hints come one at a time, and the solution asks first', async () => {
  const user = learner();
  expect((await user.do(['hint', 'meter'])).stdout).toBe('Hint 1 of 2\nWho can wind it back?\n');
  expect((await user.do(['hint', 'meter'])).stdout).toBe('Hint 2 of 2\nHide the field.\n');
  expect((await user.do(['hint', 'meter'])).stdout).toContain('no more hints');
  expect(await user.do(['solution', 'meter'], { input: 'n\n' })).toMatchObject({ code: 0, stdout: '' });
  expect(await user.do(['solution', 'meter'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--yes'),
  });
  expect((await user.do(['solution', 'meter'], { input: 'y\n' })).stdout).toContain('+    private int units;');
});

test('with no JDK, Java katas exit 3 and say how to get one, while the rest works', async () => {
  const user = learner(noJdk);
  user.write({ [java.file]: java.closed, [typescript.file]: typescript.closed });
  for (const words of [
    ['check', 'meter'],
    ['watch', 'meter', '--json'],
    ['run', 'meter'],
    ['grade', 'meter', 'work'],
  ]) {
    expect(await user.do(words)).toMatchObject({ code: 3, stdout: '', stderr: expect.stringMatching(/install/i) });
  }
  expect(await user.do(['doctor'])).toMatchObject({ code: 3, stdout: expect.stringMatching(/✗ .*JDK[\s\S]*install/i) });
  expect((await user.do(['check', 'ts-meter'])).code).toBe(0);
  expect((await user.do(['drill', '--count', '1'], { input: '1\n' })).stdout).toContain('You got');
});

test('doctor finds the toolchains', async () => {
  const { code, json } = await learner().do(['doctor', '--json']);
  expect(code).toBe(0);
  expect(json().findings.filter(({ status }) => status === 'missing')).toEqual([]);
});

test.each([
  [['start', 'metre'], 'Did you mean "meter"?'],
  [['quiz', 'grid/basic'], 'Did you mean "grid/basics"?'],
  [['start', 'basics'], 'is a quiz, not a kata'],
  [['chekc'], 'Did you mean "check"?'],
  [['check'], "missing required argument 'kata'"],
  [['list', '--jsn'], "unknown option '--jsn'"],
  [['list', 'extra'], 'too many arguments'],
  [['check', 'meter'], 'To begin, run: encap-kata start meter'],
  [['start', 'meter', '--dir', 'file'], 'is a file, not a folder'],
  [['start', 'meter', '--dir', 'file/inside'], 'Choose a folder you can write to'],
  [['drill', '--count', '-1'], 'Give a whole number'],
  [['drill', '--language', 'rust'], 'java, typescript'],
  [['list', '--pack', 'nowhere'], 'nowhere does not exist'],
  [['pack'], 'Usage'],
])('%j exits 2 with a clear error', async (words, message) => {
  const user = learner();
  user.write({ file: '' });
  const { code, stdout, stderr } = await user.do(words);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n +at /);
});

test('with no terminal, the menu is in plain lines and follows the path', async () => {
  const user = learner();
  rmSync(join(user.home, 'cache'));
  const { code, stdout } = await user.run([], { input: '\n\n1\n' });
  expect(code).toBe(0);
  expect(stdout).toMatch(/Continue with Lesson[\s\S]*Continue with Quiz[\s\S]*Question 2 of/);
  expect(stdout).not.toContain('\u001b');
});

test('reset asks before it clears a folder of other code', async () => {
  const user = learner();
  user.write({ 'homework/Essay.java': '// mine' });
  expect((await user.do(['reset', 'meter', '--dir', 'homework'])).code).toBe(2);
  expect(user.read('homework/Essay.java')).toBe('// mine');
});

test.skipIf(process.platform === 'win32')(
  'reset copes with two names for one file, as on a case-blind disk',
  async () => {
    const user = learner();
    user.write({ [java.file]: '// mine' });
    symlinkSync('power', user.path('work/grid/meter/Alias'));
    expect((await user.do(['reset', 'meter'])).code).toBe(0);
    expect(user.read(java.file)).toBe(java.open);
  },
);

test.runIf(process.platform === 'linux')('output that cannot be written is a failure', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const { status, stderr } = spawnSync(process.execPath, [bin, 'progress', 'export'], { env: learner().env, stdio });
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('ENOSPC')]);
});
