import { afterAll, describe, expect, test } from 'vitest';
import { Engines } from '../../src/engines/index.ts';
import { failuresOf, Judge } from '../../src/kata/index.ts';
import { loadPack } from '../../src/pack/load.ts';
import { meters } from '../support/learner.ts';
import { fixturePack } from '../support/sandbox.ts';

const engines = new Engines();
afterAll(() => engines.close());
const { katas } = loadPack(fixturePack).pack;

async function judge(name, sources, changes = {}) {
  const kata = { ...katas.find((each) => each.name === name), ...changes };
  return (await new Judge(kata, await engines.for(kata.language)).judge(sources)).verdict;
}
const messages = (verdict) =>
  failuresOf(verdict)
    .map(({ message }) => message)
    .join('\n');
const withMember = (source, member) => source.replace(/}\n$/, `${member}\n}\n`);

describe('Java', () => {
  const { open, closed } = meters.java;
  const meter = (source, more = {}, changes = {}) => judge('meter', { 'power/Meter.java': source, ...more }, changes);
  const ruled = (rule) => ({ rules: { 'power.Meter': { methods: { use: 'public', reading: 'public' }, ...rule } } });

  test('a failure shows the line, what is exposed, to whom, and the intruder', async () => {
    const verdict = await meter(open);
    expect(failuresOf(verdict)).toEqual([
      {
        stage: 'rules',
        name: 'Meter hides its fields',
        status: 'fail',
        message: 'units is public, so any class can change it. Make it private.',
        file: 'power/Meter.java',
        line: 4,
      },
      expect.objectContaining({
        stage: 'probes',
        message: 'An outsider got in: anyone can wind it back',
        line: 4,
        intruder: { file: 'street/Cheat.java', line: 6, code: 'meter.units = 0;' },
      }),
    ]);
    expect(verdict.checks.at(-1)).toEqual({ stage: 'tests', name: 'adds up what is used', status: 'pass' });
  });

  test.each([
    ['another private name', closed.replaceAll('units', 'total')],
    ['private helpers', withMember(closed, 'private void help() {} private static class Log { public int n; }')],
    [
      'toString, equals and hashCode',
      withMember(
        closed,
        'public String toString() { return ""; } public boolean equals(Object o) { return true; } public int hashCode() { return 1; }',
      ),
    ],
    ['a nested exception', withMember(closed, 'public static class Jammed extends RuntimeException {}')],
    ['a helper class', `${closed}class Dial { int position; }`],
  ])('%s passes', async (_, source) => {
    expect(await meter(source)).toMatchObject({ status: 'pass' });
  });

  test.each([
    ['a renamed public field', open.replaceAll('units', 'total'), 'total is public'],
    [
      'a field with no modifier',
      closed.replace('private ', ''),
      'package-private, so any class in power can change it',
    ],
    ['an extra setter', withMember(closed, 'void set(int n) { units = n; }'), 'set(int) is package-private'],
    ['an extra overload', withMember(closed, 'public void use(long n) { units = 0; }'), 'use(long) is public'],
    ['a setter named equals', withMember(closed, 'public void equals(int n) { units = n; }'), 'equals(int) is public'],
    [
      'an inherited field',
      `${closed.replace('Meter {', 'Meter extends Base {').replace('private int units;', '')}class Base { protected int units; }`,
      'inherited from Base',
    ],
    [
      'a nested back door',
      withMember(closed, 'public static class Door { public static void zero(Meter m) { m.units = 0; } }'),
      'Door is public',
    ],
    [
      'a library parent',
      closed.replace('Meter {', 'Meter extends java.util.ArrayList<String> {'),
      'extends java.util.ArrayList',
    ],
    ['a misnamed method', closed.replace('reading()', 'getReading()'), 'If you meant reading'],
    [
      'locking everything away',
      closed.replace('public void use', 'private void use'),
      'A rightful caller is locked out',
    ],
    [
      'a public field of another type',
      withMember(closed.replaceAll('units', 'n'), 'public String units;'),
      'not because it is shut out',
    ],
  ])('%s fails', async (_, source, message) => {
    expect(messages(await meter(source))).toContain(message);
  });

  test.each([
    [
      'renamed',
      { 'power/Metre.java': closed.replace('Meter', 'Metre') },
      'look for power.Meter, and your code has no such type',
    ],
    [
      'in the wrong package',
      { 'Meter.java': closed.replace('package power;', '') },
      'look for power.Meter, but yours is Meter',
    ],
    ['deleted', {}, 'Expected power/Meter.java'],
  ])('a class that is %s gets one message', async (_, sources, message) => {
    expect(failuresOf(await judge('meter', sources))).toEqual([
      expect.objectContaining({ message: expect.stringContaining(message) }),
    ]);
  });

  test('an access error has the compiler’s words and a plain explanation, and later stages wait', async () => {
    const verdict = await meter(closed, { 'Mine.java': 'class Mine { int n = new power.Meter().units; }' });
    expect(messages(verdict)).toMatch(/units has private access in .*Meter\n.*only code inside Meter/);
    expect(verdict.checks.map(({ status }) => status)).toEqual(['fail', 'skipped', 'skipped', 'skipped']);
  });

  test("the learner's own copy of a test or probe decides nothing", async () => {
    const copies = {
      'power/MeterTest.java': 'package power; class MeterTest {}',
      'street/Cheat.java': 'package street; class Cheat {}',
    };
    const verdict = await meter(open.replace('+=', '-='), copies);
    expect(failuresOf(verdict).map(({ stage }) => stage)).toEqual(['rules', 'probes', 'tests']);
  });

  test.each([
    [{ access: 'package' }, 'Meter is public'],
    [{ constructors: 'private' }, 'the compiler supplies one'],
    [{ constructors: { '(int)': 'public' } }, 'the compiler supplies one'],
    [{ final: true }, 'Meter can be extended'],
    [{ kind: 'record' }, 'must be a record'],
    [{ sealed: ['Smart'] }, 'permit only Smart'],
    [{ finalFields: true }, 'units can be assigned again'],
    [{ finalFields: ['step'] }, 'a field named step'],
    [{ methods: { use: 'public', 'use( int )': 'package', reading: 'public' } }, 'use(int) is public'],
  ])('the rule %j is held', async (rule, message) => {
    expect(messages(await meter(closed, {}, ruled(rule)))).toContain(message);
  });

  test('a signature may be written with type arguments, packages and varargs', async () => {
    const source = withMember(closed, 'public void load(java.util.Map<String, int[]> all, int... more) {}');
    const methods = { use: 'public', reading: 'public', 'load(java.util.Map<String, int[]>, int...)': 'public' };
    expect(await meter(source, {}, ruled({ methods }))).toMatchObject({ status: 'pass' });
  });

  test('packages and hidden types are held', async () => {
    const dial = (access) => ({ 'power/Dial.java': `package power; ${access} class Dial {}` });
    expect(messages(await meter(closed, dial('public'), { packages: { power: 'package' } }))).toContain(
      'Dial is public',
    );
    const showing = withMember(closed, 'public void use(java.util.List<Dial> dials) {}');
    expect(messages(await meter(showing, dial(''), ruled({ hiddenTypes: 'forbidden' })))).toContain('shows Dial');
  });
});

describe('TypeScript', () => {
  const { open, closed } = meters.typescript;
  const meter = (source, changes) => judge('ts-meter', { 'meter.ts': source }, changes);
  const hard = closed.replace('private units', '#units').replaceAll('this.units', 'this.#units');

  test('private and #private both pass, unless the privacy is hard', async () => {
    const rules = { Meter: { privacy: 'hard', methods: { use: 'public', reading: 'public' } } };
    const verdicts = [await meter(closed), await meter(hard), await meter(hard, { rules })];
    expect(verdicts.map(({ status }) => status)).toEqual(['pass', 'pass', 'pass']);
    expect(messages(await meter(closed, { rules }))).toContain('Name it #units');
  });

  test('an intruder who cannot even make the object is not said to have got in', async () => {
    const found = messages(await meter(closed.replace('export class', 'export abstract class')));
    expect(found).toContain('A rightful caller');
    expect(found).not.toContain('got in');
  });

  test('a file that the rules do not list may export, unless they say otherwise', async () => {
    const sources = { 'meter.ts': closed, 'store.ts': 'export const store = [1];' };
    const withExports = (more) => judge('ts-meter', sources, { exports: { 'meter.ts': ['Meter'], ...more } });
    expect((await withExports({})).status).toBe('pass');
    expect(messages(await withExports({ '*': [] }))).toContain('store.ts exports store');
  });

  test.each([
    ['a setter', withMember(closed, 'set level(n: number) { this.units = n; }'), 'set level is public'],
    ['a protected field', closed.replace('private', 'protected'), 'any subclass can change it'],
    ['@ts-nocheck', `// @ts-nocheck\n${open}`, 'An outsider got in'],
    [
      'an exported back door',
      `${closed}export const zero = (meter: Meter) => Reflect.set(meter, 'units', 0);`,
      'exports zero',
    ],
  ])('%s fails', async (_, source, message) => {
    expect(messages(await meter(source, { exports: { 'meter.ts': ['Meter'] } }))).toContain(message);
  });
});
