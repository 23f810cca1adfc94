import { describe, expect, test } from 'vitest';
import { job, probe, sharedEngine, testFile } from './harness.ts';

const engine = sharedEngine();
const places = (errors) => errors.map(({ file, line, code }) => `${file}:${line} ${code}`);
const errorsOf = async (sources, more) => places((await engine.examine(job(sources, more))).errors ?? []);
const wrong = "export const n: number = 'one';";

describe('compile', () => {
  test('reports every error, in strict mode', async () => {
    const errors = await engine.compile({ 'a.ts': `${wrong}\nfunction f(x) {}`, 'b/c.ts': 'document.title;' });
    expect(places(errors)).toEqual(['a.ts:1 TS2322', 'a.ts:2 TS7006', 'b/c.ts:1 TS2584']);
  });

  test('takes each file as a module, and imports with .js or no ending', async () => {
    const sources = {
      'a.ts': 'const name = 1;',
      'b.ts': 'const name = 2;',
      'lib/index.ts': 'export const x = structuredClone([1]).toSorted();',
      'c.ts': "import { x } from './lib';\nimport { x as y } from './lib/index.js';\nconsole.log(x, y);",
    };
    expect(await engine.compile(sources)).toEqual([]);
  });

  test('obeys @ts-expect-error, as a quiz may be about it', async () => {
    expect(await engine.compile({ 'a.ts': `// @ts-expect-error\n${wrong}` })).toEqual([]);
  });

  test('explains an access error and points at the declaration', async () => {
    const [error] = await engine.compile({
      'a.ts': 'export class A {\n  private x = 1;\n}',
      'b.ts': "import { A } from './a.js';\r\nnew A().x;",
    });
    expect(error).toMatchObject({ file: 'b.ts', line: 2, column: 9, target: { file: 'a.ts', line: 2 } });
    expect(error.explanation).toContain('x is private, so only code inside A');
  });

  test.each([
    ['class A { x = 1; f() { return x; } }', 'write this.x'],
    ['class A { private #x = 1; }', 'private already'],
    ['class A { x = 1; get x() { return 1; } }', 'such as #x and x'],
    ['class A { get x() { return 1; } }\nnew A().x();', 'read like a field'],
    ['const a: readonly number[] = [];\na.push(1);', 'read-only, so it has no push'],
    ['class A { f() { ', 'expected } here'],
  ])('explains the slip in %j', async (text, explanation) => {
    expect((await engine.compile({ 'a.ts': text }))[0].explanation).toContain(explanation);
  });
});

describe("the learner's files", () => {
  test.each(['// @ts-nocheck', '// @ts-ignore', '/* @ts-ignore */', '/// @ts-expect-error'])(
    '%s hides nothing',
    async (comment) => expect(await errorsOf({ 'a.ts': `${comment}\n${wrong}` })).toEqual(['a.ts:2 TS2322']),
  );

  test('triple-slash references and declaration files add nothing', async () => {
    const sources = {
      'a.ts': '/// <reference lib="dom" />\n/// <reference path="./b.d.ts" />\ndocument;\nextra;',
      'b.d.ts': 'declare const extra: number;',
    };
    expect(await errorsOf(sources)).toEqual(['a.ts:3 TS2584', 'a.ts:4 TS2304']);
  });

  test('may not rewrite types for other files', async () => {
    const sources = {
      'a.ts': 'declare global { interface Array<T> { x: 1 } }',
      'b.ts': "\ndeclare module './a.js' {}",
    };
    expect(await errorsOf(sources)).toEqual(['a.ts:1 augmentation', 'b.ts:2 augmentation']);
    expect(places(await engine.compile({ 'a.ts': '[1].x;' }))).toEqual(['a.ts:1 TS2339']);
  });

  test('cannot import a probe', async () => {
    const probes = [probe('export const x = 1;')];
    expect(await errorsOf({ 'a.ts': "export { x } from './probe.js';" }, { probes })).toEqual(['a.ts:1 TS2307']);
  });

  test("their own tests, and their copies of the pack's files, are ignored", async () => {
    const sources = {
      'code.ts': 'export const n = 1;',
      'mine.test.ts': wrong,
      'checks.ts': `import { test } from 'vitest';\n${wrong}`,
      'probe.ts': wrong,
      'limit.ts': 'export const limit = 1;',
    };
    const tests = {
      ...testFile("test('t', () => expect(limit).toBe(2));", "import { limit } from './limit.js';"),
      'limit.ts': 'export const limit = 2;',
    };
    const result = await engine.examine(job(sources, { tests, probes: [probe('')] }));
    expect(result.model.modules.map(({ file }) => file)).toEqual(['code.ts']);
    expect(result.tests.results).toEqual([{ name: 't', status: 'pass' }]);
  });
});
