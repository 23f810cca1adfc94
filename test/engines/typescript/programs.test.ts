import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const temporary = scratchFolder();
const limit = 20_000;

describe('execute', () => {
  test.each([
    [
      "class A { #a = 1; private b = 2; }\nconsole.log(new A(), '%d');",
      { kind: 'finished', output: 'A { b: 2 } %d\n' },
    ],
    ["setTimeout(() => console.log('b'), 5);\nconsole.log(await 'a');", { kind: 'finished', output: 'a\nb\n' }],
    ["console.log('a');\nprocess.exit(0);", { kind: 'finished', output: 'a\n' }],
    ['process.exit(2);', { kind: 'stopped', reason: expect.stringContaining('process.exit(2)') }],
    [
      'console.log(1);\n(Object.freeze({ a: 1 }) as any).a = 2;',
      { kind: 'threw', exception: 'TypeError', output: '1\n' },
    ],
    ["class Oops extends Error {}\nthrow new Oops('no');", { kind: 'threw', exception: 'Oops', message: 'no' }],
    ['await new Promise(() => {});', { kind: 'stopped', reason: expect.stringContaining('never settles') }],
    ['const a: string = 1;', { kind: 'broken', errors: [{ code: 'TS2322' }] }],
  ])('%j', async (text, execution) => {
    expect(await engine.execute({ 'main.ts': text }, limit)).toMatchObject(execution);
  });

  test('runs main.ts, else the last file, else nothing', async () => {
    const [a, b] = ["console.log('a');", "console.log('b');"];
    expect((await engine.execute({ 'main.ts': a, 'z.ts': b }, limit)).output).toBe('a\n');
    expect((await engine.execute({ 'z.ts': a, 'b.ts': b }, limit)).output).toBe('b\n');
    expect(await engine.execute({}, limit)).toEqual({ kind: 'no-program' });
  });

  test('runs real ES modules', async () => {
    const sources = {
      'a.ts': 'export let n = 1;\nexport const bump = () => n++;',
      'main.ts': "import * as a from './a.js';\na.bump();\nconsole.log((await import('./a')).n);\n(a as any).n = 5;",
    };
    expect(await engine.execute(sources, limit)).toMatchObject({
      kind: 'threw',
      exception: 'TypeError',
      output: '2\n',
    });
  });
});

describe('runDemo', () => {
  const sources = { 'lib/a.ts': 'export class A { constructor(public n: number) {} }\nexport interface I {}' };

  test('runs the demo with ts-node, and leaves nothing behind', async () => {
    await engine.close();
    Object.assign(process.env, { TMPDIR: temporary, TEMP: temporary });
    const demo = {
      'main.ts': "import { A } from './lib/a.js';\nconsole.log(new A(await 1));\nthrow new RangeError('no');",
    };
    const execution = await engine.runDemo(sources, demo, limit);
    expect(execution).toEqual({ kind: 'threw', output: 'A { n: 1 }\n', exception: 'RangeError', message: 'no' });
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('takes all that the checker takes', async () => {
    const demo = {
      'index.ts': "export { A, I } from './lib/a';",
      'main.ts': "import { A } from './index.js';\nconsole.log(A.name);",
    };
    expect(await engine.runDemo(sources, demo, limit)).toEqual({ kind: 'finished', output: 'A\n' });
  });

  test('shows the compiler refusing the demo', async () => {
    const execution = await engine.runDemo(sources, { 'main.ts': "import { B } from './lib/a.js';" }, limit);
    expect(execution).toMatchObject({ kind: 'broken', errors: [{ file: 'main.ts', refusal: 'gone' }] });
  });

  test('stops a demo that runs away', async () => {
    const execution = await engine.runDemo(sources, { 'main.ts': 'for (;;);' }, 300);
    expect(execution).toMatchObject({ kind: 'stopped', reason: expect.stringContaining('endless loop') });
  });
});
