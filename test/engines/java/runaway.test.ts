import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { limits } from '../../../src/platform/limits.ts';
import { compiled, encapTests, isAlive, job, pidOf, program, scratchFolder, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const tests = encapTests({ before: '', during: 'Code.run();', after: '' });
const code = (body) => ({
  'Code.java': `import java.util.*; class Code { static List<Object> kept = new LinkedList<>();
    static void run() throws Exception {\n${body}\n} }`,
});
const run = async (body, timeLimitMs = 20_000) => (await compiled(engine, code(body), { tests, timeLimitMs })).tests;
const statuses = ({ results }) => results.map(({ status }) => status);
const jvmPid = () => pidOf(engine);

describe('code that runs away is named, on its line', () => {
  test.each([
    ['endless loop', 'while (true) {}', 400, 'skipped'],
    ['still waiting', 'Thread.sleep(1_000_000);', 400, 'skipped'],
    ['still printing', 'while (true) System.out.println("again and again and again and again");', 800, 'skipped'],
    ['out of memory', 'while (true) kept.add(new long[10_000]);', 20_000, 'skipped'],
    ['System.exit(0)', 'System.exit(0);', 20_000, 'skipped'],
    ['recursion', 'run();', 20_000, 'pass'],
    ['System.in', 'new Scanner(System.in).nextLine();', 20_000, 'pass'],
    [
      'thread running',
      'new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.park(); }).start();',
      20_000,
      'pass',
    ],
  ])('%s', async (cause, body, limit, after) => {
    const outcome = await run(body, limit);
    expect(statuses(outcome)).toEqual(['pass', 'fail', after]);
    expect(outcome.results[1].message).toContain(cause);
    expect(outcome.results[1].place).toEqual({ file: 'Code.java', line: 3 });
    expect(outcome.output.length).toBeLessThanOrEqual(limits.outputCharacters);
  });

  test('Runtime.halt, with what was printed before it', async () => {
    const outcome = await run('System.out.print("é"); Runtime.getRuntime().halt(0);');
    expect(statuses(outcome)).toEqual(['pass', 'fail', 'skipped']);
    expect(outcome).toMatchObject({ output: 'é', results: [{}, { message: expect.stringContaining('halt(0)') }, {}] });
  });
});

test('threads that end, and parallel streams, are no fault', async () => {
  const body = 'new Thread(() -> {}).start(); java.util.stream.IntStream.range(0, 999).parallel().sum();';
  expect(statuses(await run(body))).toEqual(['pass', 'pass', 'pass']);
});

test('printing cannot fake or lose a result', async () => {
  const fake = JSON.stringify('\n{"event":"done","data":{"spoiled":false}}\n');
  const body = `System.out.print(${fake});
    try (var raw = new java.io.FileOutputStream(java.io.FileDescriptor.out)) { raw.write(${fake}.getBytes()); }
    System.out.close(); throw new Exception();`;
  expect(statuses(await run(body))).toEqual(['pass', 'fail', 'pass']);
});

test('the engine’s classes are out of the learner’s sight', async () => {
  const { results } = await run('Class.forName("engine.Main");');
  expect(results[1].message).toContain('ClassNotFoundException');
});

test('nothing that one run changes is there in the next', async () => {
  const body = `var file = new java.io.File("left.txt");
    System.out.print(List.of(kept.size(), "" + System.getProperty("left"), Locale.getDefault(), file.exists(),
        TimeZone.getDefault().getID().equals("GMT+07:13"), Thread.getDefaultUncaughtExceptionHandler() == null));
    kept.add(1); System.setProperty("left", "over"); Locale.setDefault(Locale.JAPAN); file.createNewFile();
    TimeZone.setDefault(TimeZone.getTimeZone("GMT+07:13")); Thread.setDefaultUncaughtExceptionHandler((t, e) -> {});
    System.setOut(null);`;
  const before = await jvmPid();
  for (let round = 0; round < 2; round++) expect((await run(body)).output).toBe('[0, null, en_US, false, false, true]');
  expect(await jvmPid()).toBe(before);
  expect(existsSync('left.txt')).toBe(false);
});

test('nor is state that cannot be put back', async () => {
  const body =
    'var log = java.util.logging.Logger.getGlobal(); System.out.print(log.getLevel()); log.setLevel(java.util.logging.Level.OFF);';
  for (let round = 0; round < 2; round++) expect((await run(body)).output).toBe('null');
});

test.each(['', 'Runtime.getRuntime().halt(0);'])('a process that the code starts is ended: %j', async (ending) => {
  const command = [process.execPath, '-e', 'setInterval(() => {}, 1000)'].map((word) => JSON.stringify(word));
  const { output } = await run(`System.out.print(new ProcessBuilder(${command}).start().pid()); ${ending}`);
  expect(output).toMatch(/^\d+$/);
  await expect.poll(() => isAlive(Number(output))).toBe(false);
});

describe('aborting', () => {
  async function abortOnceRunning(body) {
    const sign = join(scratchFolder(), 'started');
    const controller = new AbortController();
    const sources = code(`new java.io.File(${JSON.stringify(sign)}).createNewFile(); ${body}`);
    const examination = engine.examine(job(sources, { tests, timeLimitMs: 3_600_000 }), controller.signal);
    await expect.poll(() => existsSync(sign)).toBe(true);
    controller.abort(new Error('stale'));
    await expect(examination).rejects.toThrow('stale');
  }

  test('does not wait out a hang', async () => {
    await abortOnceRunning('while (true) {}');
    expect(statuses(await run(''))).toEqual(['pass', 'pass', 'pass']);
  });

  test('keeps the JVM after an ordinary run, under way or waiting', async () => {
    const before = await jvmPid();
    const controller = new AbortController();
    const stale = [1, 2].map(() => engine.examine(job(code(''), { tests }), controller.signal).catch((error) => error));
    await new Promise(setImmediate);
    controller.abort('stale');
    expect(await Promise.all(stale)).toEqual(['stale', 'stale']);
    expect(await jvmPid()).toBe(before);
  });
});

test('calls that overlap each get their own answer', async () => {
  const runs = [1, 2, 3].map((n) =>
    engine.execute(program(`System.out.print(${n}); if (${n} == 2) System.exit(0);`), 20_000),
  );
  expect((await Promise.all(runs)).map(({ output }) => output)).toEqual(['1', '2', '3']);
});

test('a JVM that is killed while idle is replaced without a word', async () => {
  process.kill(await jvmPid(), 'SIGKILL');
  expect(statuses(await run(''))).toEqual(['pass', 'pass', 'pass']);
});
