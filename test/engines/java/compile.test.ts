import { describe, expect, test } from 'vitest';
import { compiled, encapTests, job, program, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const linesOf = async (sources) => (await engine.compile(sources)).map(({ file, line }) => `${file}:${line}`).sort();

describe('compile', () => {
  test('reports access and flow errors together, in one class or several', async () => {
    const sources = {
      'A.java': 'class A { private int x;\nint f() {\n} }',
      'B.java': 'class B { int g(A a) {\na.x = 1;\nint y;\nreturn y; } }',
    };
    expect(await linesOf(sources)).toEqual(['A.java:3', 'B.java:2', 'B.java:4']);
  });

  test('counts a tab as one column, and explains a slip', async () => {
    expect(await engine.compile({ 'A.java': 'class A {\n\tint x = 1\n}' })).toEqual([
      {
        file: 'A.java',
        line: 2,
        column: 11,
        code: 'compiler.err.expected',
        message: "';' expected",
        explanation: expect.stringContaining('semicolon'),
      },
    ]);
  });

  test('holds a public class to its file name, but not a package to its folder', async () => {
    expect(await engine.compile({ 'A.java': 'public class B {}' })).toMatchObject([
      { code: 'compiler.err.class.public.should.be.in.file' },
    ]);
    expect(await engine.compile({ 'my földer/Café.java': 'package other; public class Café {}' })).toEqual([]);
  });

  test.each(['encap.Test', 'engine.Main', 'org.junit.jupiter.api.Test'])('does not offer %s', async (name) => {
    expect(await linesOf({ 'A.java': `import ${name}; class A {}` })).toEqual(['A.java:1']);
  });

  test.each([
    'java.sql.Date d;',
    'java . /* apart */ beans\n.Introspector i;',
    'java.\\u0073ql.Date d;',
    'java.util.logging.Logger log;',
  ])('offers the whole JDK: %j', async (field) => {
    expect(await engine.compile({ 'A.java': `class A { ${field} }` })).toEqual([]);
  });

  test('lets a test use a JDK module that only the learner names', async () => {
    const sources = { 'A.java': 'class A { static java.sql.Date day() { return new java.sql.Date(5); } }' };
    const { tests } = await compiled(engine, sources, { tests: encapTests({ day: 'A.day().getTime();' }) });
    expect(tests.results).toEqual([{ name: 'day', status: 'pass' }]);
  });

  test('reports an error that shows only when classes are written', async () => {
    const sources = { 'A.java': `class A { int[] all = {${'1000,'.repeat(20_000)}}; }` };
    expect(await engine.examine(job(sources))).toMatchObject({ errors: [{ code: 'compiler.err.limit.code' }] });
  });

  test('survives code that is too deep for the compiler', async () => {
    const deep = { 'A.java': `class A { int x = ${'('.repeat(300_000)}1${')'.repeat(300_000)}; }` };
    expect(await engine.compile(deep)).toMatchObject([{ file: 'A.java', code: 'compiler.err.crashed' }]);
    expect(await engine.compile({ 'A.java': 'class A {}' })).toEqual([]);
  });

  test.each([
    'class A extends A { void f() { g(); } }',
    'class A { A() { this(1); } } class A { int x = y; }',
    'class A extends B { @Override void f(C c) { super.f(c); new B(c::d) { }; } }',
    'import a.*; import static b.C.*; @D(e = F.class) enum A { X(1); <T extends U> T f() { return T.g; } }',
    'record A(B b) { A { this.b = b; } } class C { int[] n; int m = n.size; int k = 1 .x; }',
  ])('explains broken code without breaking: %s', async (text) => {
    const errors = await engine.compile({ 'A.java': text });
    expect(errors).not.toEqual([]);
    expect(errors.map(({ code }) => code)).not.toContain('compiler.err.crashed');
  });

  test('accepts no files at all', async () => {
    expect((await compiled(engine, {})).model).toEqual({ types: [], modules: [] });
  });
});

describe.each([
  ['execute', (sources, limit = 20_000) => engine.execute(sources, limit)],
  ['runDemo', (sources, limit = 20_000) => engine.runDemo({}, sources, limit)],
])('%s', (_name, run) => {
  test('gives what was printed, with empty input and assertions off, as java does', async () => {
    const body = 'assert false; System.out.printf("é %.1f %d%n", 1.5, System.in.read());';
    expect(await run(program(body))).toEqual({ kind: 'finished', output: 'é 1.5 -1\n' });
  });

  test('names the exception', async () => {
    expect(await run(program('System.out.print("a"); throw new IllegalStateException("no: way");'))).toEqual({
      kind: 'threw',
      output: 'a',
      exception: 'java.lang.IllegalStateException',
      message: 'no: way',
    });
  });

  test('tells an exit with 0 from a failure', async () => {
    expect(await run(program('System.out.print("a"); System.exit(0);'))).toEqual({ kind: 'finished', output: 'a' });
    expect(await run(program('System.exit(4);'))).toMatchObject({
      kind: 'stopped',
      reason: expect.stringMatching(/4/),
    });
  });

  test('waits for the program’s threads', async () => {
    const body =
      'var m = Thread.currentThread(); new Thread(() -> { while (m.getState() == Thread.State.RUNNABLE) {} System.out.print("late"); }).start();';
    expect(await run(program(body))).toEqual({ kind: 'finished', output: 'late' });
  });

  test('stops a loop', async () => {
    expect(await run(program('while (true) {}'), 200)).toMatchObject({
      reason: expect.stringContaining('endless loop'),
    });
  });

  test('says when there is no program, or it is broken', async () => {
    expect(await run({ 'A.java': 'class A { void main(String[] args) {} }' })).toEqual({ kind: 'no-program' });
    expect(await run(program('x = 1;'))).toMatchObject({ kind: 'broken', errors: [{ line: 2 }] });
  });
});

test('a demo is started in preference to the learner’s own main', async () => {
  const demo = { 'Demo.java': 'class Demo { public static void main(String[] a) { System.out.print("demo"); } }' };
  expect(await engine.runDemo(program(''), demo, 20_000)).toEqual({ kind: 'finished', output: 'demo' });
});
