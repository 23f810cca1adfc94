import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { job, scratchFolder, sharedEngine, testFile } from './harness.ts';

const engine = sharedEngine();
const resourceFolder = scratchFolder();

async function run(code, tests, more) {
  const sources = typeof code === 'string' ? { 'code.ts': code } : code;
  const result = await engine.examine(job(sources, { tests, ...more }));
  expect(result.errors).toBeUndefined();
  return result.tests;
}
const statuses = ({ results }) => results.map(({ name, status }) => `${status} ${name}`);
const failures = ({ results }) => results.filter(({ status }) => status !== 'pass');

const switchedOff = testFile(`describe('a', () => { test.each([1, 2])('b %i', (n) => expect(n).toBe(1)); });
  test.skip('skip', () => {});
  test.todo('todo');
  describe.skip('off', () => { test('c', () => {}); });
  test('self', ({ skip }) => skip());`);

test('results come in source order, and what the author switched off is disabled', async () => {
  expect(statuses(await run('', switchedOff))).toEqual([
    'pass a > b 1',
    'fail a > b 2',
    'disabled skip',
    'disabled todo',
    'disabled off > c',
    'disabled self',
  ]);
});

test('a kata may ask for disabled tests to run', async () => {
  const results = statuses(await run('', switchedOff, { runDisabledTests: true }));
  expect(results.slice(2, 5)).toEqual(['pass skip', 'disabled todo', 'pass off > c']);
});

test("what runs is TypeScript's own emit, in modules that outsiders cannot assign to", async () => {
  const sources = {
    'code.ts': `export const enum Size { Small, Big }
      export class A { #hard = 1; private soft = 2; bare?: number; accessor auto = 3; constructor(readonly id = 4) {} }
      export let count = await Promise.resolve(0);
      export function bump() { count++; }
      export default 7;
      export * from './more';
      export { Shape, again as renamed } from './more.js';`,
    'more.ts': 'export const again = 1;\nexport interface Shape {}',
  };
  const tests = testFile(`test('fields', () => expect(Object.keys(new code.A())).toEqual(['id', 'soft', 'bare']));
    test('values', () => expect([code.Size.Big, code.default, code.again, code.renamed]).toEqual([1, 7, 1, 1]));
    test('names', () => expect(Object.keys(code).sort().join()).toBe('A,Size,again,bump,count,default,renamed'));
    test('live', () => { code.bump(); expect(() => { code.count = 9; }).toThrow(TypeError); expect(code.count).toBe(1); });
    test('one realm', () => expect(structuredClone({ at: new Date(0) })).toStrictEqual({ at: new Date(0) }));`);
  const ran = await run(sources, tests);
  expect(failures(ran)).toEqual([]);
  expect(ran.results).toHaveLength(5);
});

test("vitest's mocks, timers and snapshots work, as do Node's modules and data files", async () => {
  writeFileSync(join(resourceFolder, 'data.json'), '{ "n": 5 }');
  const sources = {
    'code.ts': "import { now } from './clock.js';\nexport const time = () => now();\nexport const id = {};",
    'clock.ts': 'export const now = () => 1;\nexport const zone = 2;',
  };
  const tests = {
    ...testFile(`import assert from 'node:assert';
      import { readFileSync } from 'node:fs';
      import data from './data.json';
      vi.mock('./clock.js', async (original) => ({ ...(await original()), now: () => 9 }));
      test('mock', async () => expect([code.time(), (await import('./clock.js')).zone]).toEqual([9, 2]));
      test('spy', () => { vi.spyOn(code, 'time').mockReturnValue(3); assert(code.time() === 3); });
      test('reset', async () => { vi.resetModules(); expect((await import('./code.js')).id).not.toBe(code.id); });
      test('data', () => expect(JSON.parse(readFileSync(new URL('data.json', import.meta.url)))).toEqual(data));
      test('snapshot', () => expect([1]).toMatchInlineSnapshot('[\\n  1,\\n]'));
      test('timers', () => { vi.useFakeTimers(); const f = vi.fn(); setTimeout(f, 1e6); vi.runAllTimers(); expect(f).toBeCalled(); });`),
    'sub/next.test.ts': `import { expect, test, vi } from 'vitest';
      import { time } from '../code.js';
      test('next file', () => expect([time(), vi.isFakeTimers()]).toEqual([1, false]));`,
  };
  const ran = await run(sources, tests, { resourceFolder });
  expect(failures(ran)).toEqual([]);
  expect(ran.results).toHaveLength(7);
});

test("failures are plain, and show the learner's line", async () => {
  const code = "interface Gone {\n}\nexport class A {\n  f() {\n    throw new RangeError('too big');\n  }\n}";
  const tests = testFile(
    `test('a', () => new A().f());
    test('b', () => expect(1, 'the count').toBe(2));
    test('c', () => new B());
    test('d', () => open());
    test('e', () => { const a = new A(); a.g(); });
    test('f', () => expect({ a: 'x'.repeat(40), b: 'y'.repeat(40), c: [1] }).toEqual({ c: [2] }));`,
    "import { A, B, open } from './code.js';",
  );
  const { results } = await run(code, tests);
  expect(results[0].place).toEqual({ file: 'code.ts', line: 5 });
  expect(results.map(({ message }) => message)).toEqual([
    'Your code threw RangeError: too big',
    'the count: expected 2, but got 1',
    expect.stringContaining('This test needs B, but your code exports no such class'),
    expect.stringContaining('This test needs open,'),
    expect.stringContaining('This test needs a.g,'),
    expect.stringMatching(/^expected \{ "c": \[ 2 \] \}, but got \{ "a": "x+", "b": "y+", "c": \[ 1 \] \}$/),
  ]);
});

test.each([
  ['a missing file', { 'other.ts': '' }, '', 'The tests need code.ts, but there is no such file.'],
  ['an error on import', "throw new Error('early');", '', 'Your code threw Error: early'],
  ['a syntax error in the tests', '', 'test((', expect.stringContaining('SyntaxError: line 4')],
  ['a failed beforeAll', '', "beforeAll(() => { throw new Error('no'); }); test('t', () => {});", 'no'],
  ['a failed afterAll', '', "afterAll(() => { throw new Error('no'); }); test('t', () => {});", 'no'],
  ['a forgotten test.only', '', "test.only('t', () => {});", expect.stringContaining('.only')],
])('%s is a failure', async (_, code, body, message) => {
  expect((await run(code, testFile(`${body}\ncode;`))).results).toMatchObject([{ status: 'fail', message }]);
});

test("a learner's file cannot stand in for a helper that has a like name", async () => {
  const [theirs, ours] = ['export const n = 1;', 'export const n = 2;'];
  const imports = "import * as a from './a.js';\nimport * as b from './b';";
  const tests = {
    ...testFile("test('t', () => expect([a.n, b.n]).toEqual([2, 2]));", imports),
    'a.js': ours,
    'b/index.ts': ours,
  };
  expect(statuses(await run({ 'a.ts': theirs, 'b.ts': theirs }, tests))).toEqual(['pass t']);
});
