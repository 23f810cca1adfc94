import { describe, expect, test } from 'vitest';
import { limits } from '../../../src/platform/limits.ts';
import { job, sharedEngine, testFile } from './harness.ts';

const engine = sharedEngine();
const tests = testFile("test('before', () => {}); test('during', () => code.act()); test('after', () => {});");
const acting = (body, more) =>
  job({ 'code.ts': `export async function act(): Promise<unknown> {\n${body}\nreturn; }` }, { tests, ...more });
const statuses = (result) => result.tests.results.map(({ status }) => status);
const brief = { timeLimitMs: 400 };

async function expectRecovery() {
  expect(statuses(await engine.examine(acting('')))).toEqual(['pass', 'pass', 'pass']);
}

describe('stops the run, and is named on the test that was running', () => {
  test.each([
    ['an endless loop', 'for (;;);', /endless loop/, brief],
    ['an endless loop of promises', 'for (;;) await 1;', /endless loop/, brief],
    ['an endless loop of timers', 'for (;;) await new Promise((go) => setTimeout(go, 50));', /still waiting/, brief],
    ['endless printing', "for (;;) console.log('x'.repeat(500));", /still printing/, brief],
    ['endless objects', 'const all = []; for (;;) all.push(new Array(1e4).fill(1));', /out of memory/],
    ['one endless array', 'const all = []; for (;;) all.push(1.5);', /out of memory/],
    ['endless buffers', 'const all = []; for (;;) all.push(new Uint8Array(1e7).fill(1));', /out of memory/],
    ['one huge array', 'new Array(4e9).fill(0);', /out of memory/],
    ['a promise that never settles', 'await new Promise(() => {});', /never settles/],
    ['waiting on stdin', "await new Promise((go) => process.stdin.on('data', go));", /stdin/],
    ['process.exit(0), even caught', 'try { process.exit(0); } catch {}', /process\.exit\(0\)/],
    ['an unhandled rejection', "Promise.reject(new Error('lost'));", /nothing handled it.*lost/],
    ['an error in a timer', "await new Promise(() => setTimeout(() => { throw new Error('late'); }));", /late/],
  ])('%s', async (_, body, message, more) => {
    const result = await engine.examine(acting(body, more));
    expect(statuses(result)).toEqual(['pass', 'fail', 'skipped']);
    expect(result.tests.results[1].message).toMatch(message);
    expect(result.tests.output.length).toBeLessThanOrEqual(limits.outputCharacters);
    await expectRecovery();
  });
});

test.each([
  ['endless recursion', 'const f = (): number => f() + 1; f();', /Endless recursion/],
  ['a stray interval', 'setInterval(() => {}, 5);', /left a timer running \(setInterval\)/],
  ['a stray timeout', 'setTimeout(() => {}, 1e6);', /left a timer running \(setTimeout\)/],
])('%s fails its own test, at its line', async (_, body, message) => {
  const result = await engine.examine(acting(body));
  expect(statuses(result)).toEqual(['pass', 'fail', 'pass']);
  expect(result.tests.results[1]).toMatchObject({ message: expect.stringMatching(message), place: { line: 2 } });
});

test('a timer that is cleared, or fires soon, is not stray', async () => {
  const result = await engine.examine(acting('clearInterval(setInterval(() => {})); setTimeout(() => {}, 20);'));
  expect(statuses(result)).toEqual(['pass', 'pass', 'pass']);
});

test.each([
  ['for (;;);', /endless loop/],
  ['process.exit(0);', /process\.exit/],
  ['await new Promise(() => {});', /never settles/],
])('%s at import time fails', async (code, message) => {
  const { tests: run } = await engine.examine(job({ 'code.ts': code }, { tests, ...brief }));
  expect(run.results).toMatchObject([{ status: 'fail', message: expect.stringMatching(message) }]);
});

test('what is printed is only text', async () => {
  const fake = '\u001b[2J{"kind":"ran","status":"pass"}';
  const result = await engine.examine(
    acting(`process.stdout.write(${JSON.stringify(fake)}); throw new Error('\\x1b[31mred');`),
  );
  expect(result.tests.output).toBe(fake);
  expect(result.tests.results[1]).toMatchObject({ status: 'fail', message: 'Your code threw Error: red' });
});

test('no state reaches the next run', async () => {
  const marking = acting(`for (const place of [globalThis, Array.prototype, process.env, console] as any[]) {
    if (place.mark) throw new Error('seen before');
    Object.defineProperty(place, 'mark', { value: '1', configurable: true, writable: true, enumerable: place === process.env });
  }`);
  for (const _ of [1, 2]) expect(statuses(await engine.examine(marking))).toEqual(['pass', 'pass', 'pass']);
});

test('an abort does not wait out a hang', async () => {
  const controller = new AbortController();
  const endless = acting('for (;;);', { timeLimitMs: 1e9 });
  const [running, queued] = [engine.examine(endless, controller.signal), engine.examine(endless, controller.signal)];
  await new Promise(setImmediate);
  controller.abort('stale');
  await Promise.all([running, queued].map((each) => expect(each).rejects.toBe('stale')));
  await expectRecovery();
});
