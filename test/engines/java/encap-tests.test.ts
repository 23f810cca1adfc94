import { describe, expect, test } from 'vitest';
import { compiled, encapTests, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const outcomes = async (sources, tests) =>
  (await compiled(engine, sources, { tests })).tests.results.map(({ status, message }) => message ?? status);

describe('encap.Assert', () => {
  test('passes what is equal, and says plainly what is not', async () => {
    const cases = {
      'assertEquals(70, 70L, "it");': 'pass',
      'assertEquals(70L, Integer.valueOf(70), "it");': 'pass',
      'assertEquals(70, 70.0, "it");': 'pass',
      'assertEquals(null, null, "it");': 'pass',
      'assertEquals(new int[][] {{1}}, new int[][] {{1}}, "it");': 'pass',
      'assertEquals(70, 100L, "the balance");': 'the balance should be 70, but is 100',
      'assertEquals(1L << 60, (1L << 60) + 1, "it");': 'it should be 1152921504606846976, but is 1152921504606846977',
      'assertEquals(1, 1.5, "it");': 'it should be 1, but is 1.5',
      "assertEquals('a', 'b', \"it\");": "it should be 'a', but is 'b'",
      'assertEquals(true, Boolean.FALSE, "it");': 'it should be true, but is false',
      'assertEquals("Tom", null, "it");': 'it should be "Tom", but is null',
      'assertEquals(new int[] {1}, new int[] {1, 2}, "it");': 'it should be [1], but is [1, 2]',
      'assertEquals(List.of(1), List.of(1L), "it");':
        'it should be [1], but is [1], which prints the same but is not equal to it',
      'assertClose(0.3, 0.1 + 0.2, "it");': 'pass',
      'assertClose(0, 1e-12, "it");': 'pass',
      'assertClose(1e-12, 2e-12, "it");': 'it should be 1.0E-12, but is 2.0E-12',
      'assertClose(1, Double.NaN, "it");': 'it should be 1.0, but is NaN',
      'assertTrue(false, "no");': 'no',
      'assertFalse(true, "yes");': 'yes',
      'fail(assertThrows(RuntimeException.class, () -> { throw new ArithmeticException("kept"); }, "f()").getMessage());':
        'kept',
      'assertThrows(IllegalStateException.class, () -> {}, "f()");':
        'f() should throw IllegalStateException, but threw nothing',
      'assertThrows(Error.class, () -> "".charAt(1 / 0), "f()");':
        'f() should throw Error, but threw ArithmeticException',
      'attempt(() -> List.of(1).clear());': 'pass',
      'attempt(() -> { throw new java.io.IOException("other"); });': 'The code threw IOException: other',
      'assert false : "on";': 'on',
    };
    const bodies = Object.fromEntries(Object.keys(cases).map((body, index) => [`case ${index}`, body]));
    expect(await outcomes({}, encapTests(bodies))).toEqual(Object.values(cases));
  });
});

describe('tests', () => {
  const cat = {
    'Cat.java': 'class Cat {\nprivate int age;\nvoid feed(int grams) {\nthrow new IllegalStateException("full"); } }',
  };

  test('run in source order, each on a new object, inherited ones too', async () => {
    const tests = {
      'T.java': `import encap.Test; abstract class Base { int n; @Test("z") void z() { assert n++ == 0; } }
        class T extends Base { @Test("b") private void b() { assert n++ == 0; } @Test("a") void a() { assert n++ == 0; } }`,
    };
    expect((await compiled(engine, {}, { tests })).tests.results).toEqual(
      ['z', 'b', 'a'].map((name) => ({ name, status: 'pass' })),
    );
  });

  test('point at the learner’s line that threw', async () => {
    expect((await compiled(engine, cat, { tests: encapTests({ feeds: 'new Cat().feed(1);' }) })).tests.results).toEqual(
      [
        {
          name: 'feeds',
          status: 'fail',
          message: 'The code threw IllegalStateException: full',
          place: { file: 'Cat.java', line: 4 },
        },
      ],
    );
  });

  test('each name the cause when a static initialiser fails', async () => {
    const sources = { 'Cat.java': 'class Cat { static int lives = Integer.parseInt("nine"); }' };
    expect(await outcomes(sources, encapTests({ first: 'new Cat();', second: 'new Cat();' }))).toEqual(
      Array(2).fill(expect.stringContaining('threw NumberFormatException')),
    );
  });

  test('can use the bean introspector', async () => {
    const bean = { 'P.java': 'public class P { public int getX() { return 1; } }' };
    const body =
      'assertEquals("x", java.beans.Introspector.getBeanInfo(P.class, Object.class).getPropertyDescriptors()[0].getName(), "it");';
    expect(await outcomes(bean, encapTests({ body }))).toEqual(['pass']);
  });

  test('that do not compile each say what they need, while the rest run', async () => {
    const tests = encapTests({
      a: 'new Cat();',
      b: 'new Cat().purr(2, "x");',
      c: 'new Cat("Tom");',
      d: 'new Cat().age++;',
      e: 'new Cat().feed("fish");',
      f: 'new Dog();',
      g: 'int n = new Cat().feed(1);',
    });
    expect(await outcomes(cat, tests)).toEqual([
      'pass',
      'This test calls purr(2, "x"), but Cat has no such method yet. Declare it as the task does.',
      'This test calls new Cat("Tom"), but Cat has no such constructor yet. Declare it as the task does.',
      'This test needs Cat.age, but cannot reach it: it is private.',
      'This test calls feed(String), which does not fit Cat.feed(int).',
      'This test needs the type Dog, which is not there. Check its name and its package.',
      expect.stringContaining('void cannot be converted to int'),
    ]);
  });

  test('inherit the need of an import, field, helper or class that does not compile', async () => {
    const tests = {
      'T.java': `import encap.Test; import pets.Dog;
        class T {
          final Cat tom = new Cat("Tom"), tim = null;
          Dog dog() { return null; }
          void purr() { new Cat().purr(); }
          static class Lion extends Cat { Lion() { super(1); } }
          static class Puppy extends Dog { @Test("inside") void inside() {} }
          @Test("free") void free() {}
          @Test("field") void field() { tom.toString(); }
          @Test("signature") void signature() { dog(); }
          @Test("helper") void helper() { encap.Assert.assertThrows(Exception.class, this::purr, "it"); }
          @Test("subclass") void subclass() { new Lion(); }
        }`,
    };
    expect(await outcomes({ ...cat, 'Dog.java': 'package animals; class Dog {}' }, tests)).toEqual([
      'This test needs the type pets.Dog, but yours is animals.Dog. Check its package line.',
      'pass',
      expect.stringContaining('Cat("Tom")'),
      expect.stringContaining('pets.Dog'),
      expect.stringContaining('purr()'),
      expect.stringContaining('Cat(1)'),
    ]);
  });

  test('cannot all pass by swallowing a part that does not compile', async () => {
    const tests = {
      'T.java': `class T { void purr() { new Cat().purr(); }
        @encap.Test("t") void t() { try { purr(); } catch (Throwable any) {} } }`,
    };
    expect(await outcomes(cat, tests)).toEqual(['pass', expect.stringContaining('purr()')]);
  });

  test('with a syntax error fail', async () => {
    expect(await outcomes(cat, encapTests({ t: 'int x = ;' }))).toEqual([expect.stringContaining('does not compile')]);
  });
});

describe('the learner’s own copy decides nothing', () => {
  const tests = encapTests({ strict: 'assertEquals(1, 2, "it");' });

  test.each([
    ['of the test file', { 'KataTest.java': tests['KataTest.java'].replace('2', '1') }],
    ['of the test class', { 'Other.java': 'class KataTest { void test0() {} }' }],
    ['of encap.Test', { 'encap/Test.java': 'package encap; public class Test {}' }],
    [
      'of encap.Assert',
      {
        'encap/Assert.java':
          'package encap; public class Assert { public static void assertEquals(int a, int b, String c) {} }',
      },
    ],
  ])('%s', async (_name, sources) => {
    expect(await outcomes(sources, tests)).toEqual(['it should be 1, but is 2']);
  });

  test('even where it would win over a star import', async () => {
    const sources = { 'Test.java': 'class Test {} class Assert { static void fail(String message) {} }' };
    const starred = { 'T.java': 'import encap.*; class T { @Test("t") void t() { Assert.fail("caught"); } }' };
    expect(await outcomes(sources, starred)).toEqual(['caught']);
  });
});
