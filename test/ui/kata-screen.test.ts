import { chmodSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { descendantsOf, isAlive, learner, meters, noJdk } from '../support/learner.ts';
import { fixturePack } from '../support/sandbox.ts';
import { inTerminal } from '../support/terminal.ts';

const pack = ['--pack', fixturePack];
const { java } = meters;

test.each(Object.entries(meters))('%s: a failing save, a passing save and a restart', async (_, meter) => {
  const user = learner();
  const first = inTerminal(user, pack);
  await first.shows('Continue');
  await first.press('3', 'Katas');
  await first.press(`/grid/${meter.kata}\r`, /✗ Rules/);
  expect(first.screen()).toContain('Your task');

  user.write({ [meter.file]: meter.open.replace('+= more', '-= more') });
  await first.shows(/✗ Tests +0 of 1/);
  expect(first.screen()).toMatch(/An outsider got in: anyone can wind it back\s+meter.units = 0;\s+because of /);
  expect(first.screen()).toMatch(/\+ units: \w+ ← open/);
  first.type('\x03');
  expect(await first.ended).toBe(0);

  const second = inTerminal(user, pack);
  await second.shows(/Continue +Kata: An honest meter/);
  await second.press('\r', /✗ Tests +0 of 1/);
  user.write({ [meter.file]: `${meter.closed}// mine\n` });
  await second.shows('Solved!');
  await second.press('f', '-// mine');
  second.type('\x03');
  await second.ended;

  await inTerminal(user, pack).shows(/Katas +1 of \d+ done/);
});

test('hints come one at a time, and the solution and a reset ask first', async () => {
  const user = learner();
  const terminal = inTerminal(user, ['watch', 'meter', ...pack]);
  await terminal.shows('✗ Rules');
  await terminal.press('h', 'Who can wind it back?');
  await terminal.press('q', /✗ Rules +1 of 2/);
  await terminal.press('h', 'Hint 1 of 2');
  expect(terminal.screen()).not.toContain('Hide the field');
  await terminal.press('h', 'Hide the field');

  await terminal.press('s', 'Show the solution anyway?');
  await terminal.press('nd', 'It reads -9');
  await terminal.press('sy', '+    private int units;');

  user.write({ [java.file]: 'class Mine {' });
  await terminal.shows('✗ Compiles');
  await terminal.press('xy', 'backed up in');
  await terminal.shows('✓ Compiles');
  expect(user.read(java.file)).toBe(java.open);
});

test.skipIf(process.platform === 'win32')('e lends the terminal to the editor, at the failing line', async () => {
  const user = learner();
  user.write({
    'my editor/nano':
      '#!/bin/sh\necho "editing $1"\nread word\nsed -i.bak "s/public int units/$word int units/" "$2"\n',
  });
  chmodSync(user.path('my editor/nano'), 0o755);
  const terminal = inTerminal(user, ['watch', 'meter', ...pack], { env: { VISUAL: user.path('my editor/nano') } });
  await terminal.shows('✗ Rules');
  await terminal.press('e', 'editing +4');
  await terminal.press('private\r', 'Solved!');
  await terminal.press('u', '- units: int');
});

test('a deleted workspace is noticed, and the starter is offered', async () => {
  const user = learner();
  const terminal = inTerminal(user, ['watch', 'meter', ...pack]);
  await terminal.shows('✗ Rules');
  rmSync(user.path('work'), { recursive: true });
  await terminal.shows('Your files for this kata are gone');
  await terminal.press('x', '✗ Rules');
  expect(user.read(java.file)).toBe(java.open);
});

test('keys work while the code hangs, and a wide window has the diagram beside every panel', async () => {
  const user = learner();
  const terminal = inTerminal(user, ['watch', 'meter', ...pack], { cols: 140, rows: 40 });
  await terminal.shows('✗ Rules');
  user.write({ [java.file]: java.closed.replace('units += more;', 'while (true) {}') });
  await terminal.shows('checking…');
  await terminal.press('t', /the only way to change the reading[\s\S]*← open[\s\S]*checking…/);
  await terminal.shows('✗ Tests');
});

test('with no JDK, the kata screen says how to get one, and the trainer goes on', async () => {
  const terminal = inTerminal(learner(noJdk), pack);
  await terminal.shows('Continue');
  await terminal.press('3/grid/meter\r', /install/i);
  await terminal.press('n', 'Lesson');
});

test('with no JDK, watch hands the terminal back and exits 3', async () => {
  const terminal = inTerminal(learner(noJdk), ['watch', 'meter', ...pack]);
  expect(await terminal.ended).toBe(3);
  expect([terminal.buffer().type, terminal.screen()]).toEqual(['normal', expect.stringMatching(/install/i)]);
});

test.runIf(process.platform === 'linux').each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'])(
  'after %s no engine is left, and the terminal is restored where it can be',
  async (signal) => {
    const terminal = inTerminal(learner(), ['watch', signal === 'SIGTERM' ? 'ts-meter' : 'meter', ...pack]);
    await terminal.shows('✗ Rules');
    const engines = descendantsOf(terminal.pid);
    expect(engines).not.toEqual([]);
    terminal.signal(signal);
    await terminal.ended;
    await expect.poll(() => engines.filter(isAlive)).toEqual([]);
    expect(terminal.buffer().type).toBe(signal === 'SIGKILL' ? 'alternate' : 'normal');
  },
);

test('r checks again with no save', async () => {
  const user = learner();
  const runs = user.path('runs');
  const counting = `try { java.nio.file.Files.write(java.nio.file.Path.of(${JSON.stringify(runs)}), new byte[] {65}, java.nio.file.StandardOpenOption.APPEND); } catch (Exception e) { throw new Error(e); }`;
  user.write({ runs: '', [java.file]: java.open.replace('return units;', `${counting} return units;`) });
  const terminal = inTerminal(user, ['watch', 'meter', ...pack]);
  await terminal.shows('✓ Tests');
  terminal.type('r');
  await expect.poll(() => user.read('runs')).toBe('AA');
});

test.runIf(process.platform === 'linux')(
  'a terminal that is closed takes the program and its engine with it',
  async () => {
    const terminal = inTerminal(learner(), ['watch', 'meter', ...pack]);
    await terminal.shows('✗ Rules');
    const processes = [terminal.pid, ...descendantsOf(terminal.pid)];
    terminal.close();
    await expect.poll(() => processes.filter(isAlive)).toEqual([]);
  },
);
