import { describe, expect, test } from 'vitest';
import { compiled, encapTests, sharedEngine } from './harness.ts';

const engine = sharedEngine();

const shop = (directives) => ({
  'module-info.java': `module shop {\n${directives}\n}`,
  'shop/api/Till.java': 'package shop.api; public class Till { private int cash; }',
  'shop/core/Stock.java': 'package shop.core; public class Stock { static int count() { return 3; } }',
});
const sound = shop('exports shop.api;');
const outsider = {
  'out/Thief.java': `package out; class Thief { shop.api.Till till;
    Object stock = new shop.core.Stock(); // deny
  }`,
};

describe('the learner’s module', () => {
  test('keeps an outside probe from a package that it does not export', async () => {
    const { probes } = await compiled(engine, sound, { probes: outsider });
    expect(probes.errors).toEqual([]);
    expect(probes.attempts[0].errors).toMatchObject([{ refusal: 'inaccessible' }]);
  });

  test('lets the probe in once it does', async () => {
    const { probes, model } = await compiled(engine, shop('exports shop.api;\nexports shop.core;\nopens shop.api;'), {
      probes: outsider,
    });
    expect(probes.attempts).toMatchObject([{ errors: [], reached: { file: 'shop/core/Stock.java' } }]);
    expect(model.modules).toEqual([
      {
        file: 'module-info.java',
        exports: [
          { name: 'shop.api', kind: 'package', line: 2 },
          { name: 'shop.core', kind: 'package', line: 3 },
          { name: 'shop.api', kind: 'opens', line: 4 },
        ],
      },
    ]);
  });

  test('takes in a probe that is in one of its packages', async () => {
    const insider = { 'shop/api/Clerk.java': outsider['out/Thief.java'].replace('package out', 'package shop.api') };
    const { probes } = await compiled(engine, sound, { probes: { ...outsider, ...insider } });
    expect(probes.errors).toEqual([]);
    expect(probes.attempts.map(({ errors }) => errors.length)).toEqual([1, 0]);
  });

  test('is real at run time, with tests on both sides of it', async () => {
    const tests = {
      'out/OutTest.java': `package out; class OutTest { @encap.Test("outside") void t() {
        encap.Assert.assertThrows(java.lang.reflect.InaccessibleObjectException.class,
          () -> shop.api.Till.class.getDeclaredField("cash").setAccessible(true), "reflection"); } }`,
      'shop/core/InTest.java': `package shop.core; class InTest { @encap.Test("inside") void t() {
        encap.Assert.assertEquals(3, Stock.count(), "the count"); } }`,
    };
    expect((await compiled(engine, sound, { tests })).tests.results).toEqual([
      { name: 'inside', status: 'pass' },
      { name: 'outside', status: 'pass' },
    ]);
  });

  test('leaves a demo outside', async () => {
    const demo = {
      'app/Demo.java': `package app; class Demo { public static void main(String[] a) {
        System.out.print(new shop.core.Stock().getClass().getModule().getName()); } }`,
    };
    expect(await engine.runDemo(shop('exports shop.core;'), demo, 20_000)).toEqual({
      kind: 'finished',
      output: 'shop',
    });
    expect(await engine.runDemo(sound, demo, 20_000)).toMatchObject({ errors: [{ refusal: 'inaccessible' }] });
  });

  test('does not take in the default package, where the learner may keep a scratch class', async () => {
    const sources = { ...sound, 'Scratch.java': 'class Scratch {}' };
    const examination = await compiled(engine, sources, {
      probes: { 'Thief.java': outsider['out/Thief.java'].replace('package out;', '') },
      tests: encapTests({ runs: 'new shop.api.Till();' }),
    });
    expect(examination.probes.attempts[0].errors).toMatchObject([{ refusal: 'inaccessible' }]);
    expect(examination.tests.results).toEqual([{ name: 'runs', status: 'pass' }]);
  });

  test('fails the tests if it cannot be loaded', async () => {
    const { tests } = await compiled(engine, shop('requires jdk.incubator.vector;'), { tests: encapTests({ t: '' }) });
    expect(tests.results).toMatchObject([{ status: 'fail', message: expect.stringContaining('cannot be loaded') }]);
  });

  test('opens everything if it is open', async () => {
    const { model } = await compiled(engine, { ...sound, 'module-info.java': 'open module shop {}' });
    expect(model.modules[0].exports).toEqual([{ name: '*', kind: 'opens', line: 1 }]);
  });

  test('reads only the JDK modules that it requires', async () => {
    const user = { 'shop/Db.java': 'package shop; class Db { java.sql.Date day; }' };
    expect(await engine.compile({ ...shop(''), ...user })).toMatchObject([
      { code: 'compiler.err.package.not.visible' },
    ]);
    expect(await engine.compile({ ...shop('requires java.sql;'), ...user })).toEqual([]);
  });
});

describe('several modules', () => {
  const pair = (exported, required) => ({
    'my.lib/module-info.java': `module my.lib { ${exported} }`,
    'my.lib/lib/Tool.java': 'package lib; public class Tool {}',
    'my.app/module-info.java': `module my.app { ${required} }`,
    'my.app/app/Main.java': `package app; public class Main { public static void main(String[] a) {
      System.out.print(lib.Tool.class.getModule().getName()); } }`,
  });

  test('run together', async () => {
    const sources = pair('exports lib to my.app;', 'requires my.lib;');
    expect(await engine.execute(sources, 20_000)).toEqual({ kind: 'finished', output: 'my.lib' });
    expect(await engine.runDemo(sources, {}, 20_000)).toEqual({ kind: 'finished', output: 'my.lib' });
  });

  test.each([
    ['', 'requires my.lib;'],
    ['exports lib;', ''],
  ])('need both the export (%j) and the requirement (%j)', async (exported, required) => {
    expect(await engine.compile(pair(exported, required))).toMatchObject([
      { file: 'my.app/app/Main.java', line: 2, refusal: 'inaccessible' },
    ]);
  });
});
