import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { typescript } from '../../../src/engines/typescript/index.ts';
import { createEngine, diagnose } from '../../../src/engines/typescript/toolchain.ts';
import { cacheFolder, packageRoot } from '../../../src/platform/places.ts';
import { job, probe, scratchFolder, sharedEngine, testFile } from './harness.ts';

const engine = sharedEngine();
const folder = scratchFolder();
const passing = job({ 'code.ts': '' }, { tests: testFile("test('t', () => {});") });
const passed = [{ name: 't', status: 'pass' }];

function hostsOf(parent) {
  const rows = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' }).split('\n');
  const hosts = rows
    .filter((row) => row.includes('typescript-host'))
    .map((row) => row.trim().split(/\s+/, 2).map(Number));
  return hosts.filter(([, ppid]) => parent === undefined || ppid === parent).map(([pid]) => pid);
}

describe.skipIf(process.platform === 'win32')('the host process', () => {
  test('outlasts an abort, is replaced when killed, and ends on close', async () => {
    await engine.warmUp();
    const [host] = hostsOf(process.pid);
    const controller = new AbortController();
    const stale = engine.examine(passing, controller.signal);
    await new Promise(setImmediate);
    controller.abort('stale');
    await expect(stale).rejects.toBe('stale');
    expect((await engine.examine(passing)).tests.results).toEqual(passed);
    expect(hostsOf(process.pid)).toEqual([host]);

    process.kill(host, 'SIGKILL');
    expect((await engine.examine(passing)).tests.results).toEqual(passed);
    const cutShort = expect(engine.execute({ 'a.ts': 'for (;;);' }, 1e9)).rejects.toThrow('closed');
    await new Promise(setImmediate);
    await engine.close();
    await cutShort;
    expect(hostsOf(process.pid)).toEqual([]);
  });

  test('ends when its parent is killed during an endless loop', async () => {
    const marker = join(folder, 'looping');
    const endless = job(
      {},
      {
        timeLimitMs: 1e9,
        tests: testFile(
          `writeFileSync(${JSON.stringify(marker)}, ''); for (;;);`,
          "import { writeFileSync } from 'node:fs';",
        ),
      },
    );
    const contents = `import { createEngine } from './src/engines/typescript/toolchain.ts';
      await createEngine().examine(${JSON.stringify(endless)});`;
    const stdin = { contents, resolveDir: packageRoot() };
    const [script] = buildSync({ stdin, bundle: true, format: 'esm', platform: 'node', write: false }).outputFiles;
    const parent = spawn(process.execPath, ['--input-type=module'], { cwd: packageRoot() });
    try {
      parent.stdin.end(script.text);
      await expect.poll(() => readdirSync(folder)).toContain('looping');
      const [host] = hostsOf(parent.pid);
      expect(host).toBeDefined();
      parent.kill('SIGKILL');
      await once(parent, 'exit');
      await expect.poll(() => hostsOf(), { interval: 200 }).not.toContain(host);
    } finally {
      parent.kill('SIGKILL');
    }
  });
});

test('code that overwhelms the compiler is an error like any other', async () => {
  const result = await engine.examine(job({ 'a.ts': '', 'b.ts': `${'['.repeat(50_000)}${']'.repeat(50_000)};` }));
  expect(result).toMatchObject({ kind: 'broken', errors: [{ file: 'b.ts', code: 'too-complex' }] });
  expect(await engine.compile({ 'a.ts': '' })).toEqual([]);
});

test('a damaged code cache is replaced', async () => {
  await engine.close();
  const file = join(
    cacheFolder(),
    'v8',
    readdirSync(join(cacheFolder(), 'v8')).find((name) => name.startsWith('typescript')),
  );
  const damaged = readFileSync(file).fill(7, 1000);
  writeFileSync(file, damaged);
  expect(await engine.compile({ 'a.ts': '' })).toEqual([]);
  await expect.poll(() => readFileSync(file).equals(damaged)).toBe(false);
});

test('after any edits, the answer is that of a fresh engine', async () => {
  const texts = [
    'export class A { n = 1; }',
    'export class A { #n = 1; get n() { return this.#n; } }',
    'export class A { private n = 2; }',
    "export * from './other.js';",
    'export interface A { n: number }',
    "export const A: number = '';",
    'declare global { interface Object { readonly n: number } }',
  ];
  const paths = fc.constantFrom('code.ts', 'other.ts', 'other/index.ts');
  const edit = fc.tuple(fc.constantFrom('write', 'write', 'remove', 'rename'), paths, paths, fc.constantFrom(...texts));
  const probes = [probe("import { A } from './code.js';\nnew A().n = 5; // deny")];
  const tests = testFile("test('t', () => expect(new code.A().n).toBe(1));");
  const kinds = new Set();
  for (const edits of fc.sample(fc.array(edit, { minLength: 4, maxLength: 4 }), { seed: 11, numRuns: 4 })) {
    const sources = { 'code.ts': texts[0] };
    let answer: unknown;
    for (const [action, path, from, text] of edits) {
      const moved = sources[from];
      if (action !== 'write') delete sources[from];
      if (action !== 'remove') sources[path] = action === 'rename' ? (moved ?? text) : text;
      answer = await engine.examine(job({ ...sources }, { probes, tests }));
      kinds.add(answer.kind);
    }
    const fresh = createEngine();
    expect(await fresh.examine(job(sources, { probes, tests })).finally(() => fresh.close())).toEqual(answer);
  }
  expect(kinds).toEqual(new Set(['broken', 'compiled']));
});

test('an editor that reads the project files finds the same errors as the engine', async () => {
  const sources = {
    'a.ts':
      "import { b } from './b.js';\nconsole.log(structuredClone(b));\nsetTimeout(() => process.exit(0), 1);\nwindow;",
    'b.ts': 'export const b = [1].at(0);\nb.toFixed();',
  };
  for (const [path, text] of Object.entries({ ...sources, ...typescript.projectFiles('A kata') })) {
    writeFileSync(join(folder, path), text);
  }
  const tsc = spawn(process.execPath, [fileURLToPath(import.meta.resolve('typescript/bin/tsc'))], { cwd: folder });
  const printed = (await tsc.stdout.toArray()).join('');
  const errors = (await engine.compile(sources)).map((e) => `${e.file}(${e.line},${e.column}): error ${e.code}`);
  expect(errors).toHaveLength(2);
  expect(printed.match(/^.*error TS\d+/gm)).toEqual(errors);
});

test('doctor finds the tools', async () => {
  expect((await diagnose()).map(({ subject, status }) => `${subject} ${status}`)).toEqual([
    'TypeScript ok',
    'vitest ok',
    'ts-node ok',
  ]);
});
