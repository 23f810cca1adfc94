import { expect, test } from 'vitest';
import { job, sharedEngine } from './harness.ts';

const engine = sharedEngine();

async function modelOf(sources) {
  const result = await engine.examine(job(typeof sources === 'string' ? { 'a.ts': sources } : sources));
  expect(result.errors).toBeUndefined();
  return result.model;
}

const sketch = (member) =>
  [member.access, member.soft && 'soft', member.static && 'static', member.final && 'final', member.kind, member.name]
    .filter(Boolean)
    .join(' ');

test('every kind of member is seen', async () => {
  const { types } = await modelOf(`const key = Symbol();
    export class A {
      #hard = 1;
      static readonly MAX = 2;
      static { A.MAX; }
      constructor(private readonly id: string, plain: number, public open = 1) {}
      get x(): number { return 1; }
      protected set x(value) {}
      accessor auto = 1;
      arrow = (other: A) => 1;
      [key] = 1;
      'two words'() {}
      [slot: number]: string;
      f(a: string): void;
      f(a: number): void;
      f(a: unknown) {}
      toString() { return ''; }
    }
    export interface A { merged: number }
    export namespace A { export let loose = 1; }`);
  expect(types.map(({ name }) => name)).toEqual(['A']);
  const { members } = types[0];
  expect(members.map(sketch)).toEqual([
    'private field #hard',
    'public static final field MAX',
    'public constructor A',
    'private soft final field id',
    'public field open',
    'public getter x',
    'protected soft setter x',
    'public getter auto',
    'public setter auto',
    'public field arrow',
    'public field [key]',
    'public method two words',
    'public field [slot: number]',
    'public method f',
    'public method toString',
    'public field merged',
    'public static field loose',
  ]);
  expect(members[2]).toMatchObject({ line: 6, parameters: ['string', 'number', 'number'], type: '' });
  expect(members[9]).toMatchObject({ type: '(other: A) => number', mentions: ['A'] });
  expect(members.filter(({ origin }) => origin !== 'written').map(({ name }) => name)).toEqual(['toString']);
});

test.each(['Base', '(Base as any)', 'mixin(Base)'])('members inherited through %s count', async (parent) => {
  const { types } = await modelOf({
    'base.ts': 'export class Base { leak = 1; #own = 1; f() {} }',
    'a.ts': `import { Base } from './base.js';
      const mixin = <B extends new (...values: any[]) => object>(base: B) => class extends base {};
      export class A extends ${parent} { f() {} }`,
  });
  const { members, libraryParent } = types.find(({ name }) => name === 'A');
  expect(members.map(({ name, declaredIn }) => `${declaredIn}.${name}`)).toEqual([
    'A.A',
    'A.f',
    'Base.leak',
    'Base.#own',
  ]);
  expect(libraryParent).toBeUndefined();
});

test('every kind of type is seen', async () => {
  const { types } = await modelOf(`export const A = class { private constructor() {} static Part = class {}; };
    class B extends Array<number> {}
    class C extends RangeError {}
    class D extends C {}
    export interface E { f(): void }
    export type F = Readonly<{ x: number }>;
    enum G { One }
    class H {}
    export { D, type H };
    function local() { class I {} }`);
  expect(types.map((t) => [t.name, t.kind, t.access, t.extension, t.libraryParent, t.throwable])).toEqual([
    ['A', 'class', 'public', 'final', undefined, false],
    ['A.Part', 'class', 'public', 'open', undefined, false],
    ['B', 'class', 'package', 'open', 'Array', false],
    ['C', 'class', 'package', 'open', 'RangeError', true],
    ['D', 'class', 'public', 'open', 'RangeError', true],
    ['E', 'interface', 'public', 'open', undefined, false],
    ['F', 'interface', 'public', 'open', undefined, false],
    ['G', 'enum', 'package', 'final', undefined, false],
    ['H', 'class', 'package', 'open', undefined, false],
  ]);
});

test('exports include what is passed on from other files', async () => {
  const { modules } = await modelOf({
    'a.ts': `export * from './b.js';
      export type * from './c.js';
      export { C as Renamed } from './c.js';
      export type { C as Shape } from './c.js';
      export * as all from './c.js';
      export default 1;`,
    'b.ts': 'export class Oops extends Error {}\nexport const oops = new Oops();\nexport interface I {}',
    'c.ts': 'export class C {}',
  });
  expect(modules[0].exports.map(({ name, kind, line }) => `${line} ${kind} ${name}`)).toEqual([
    '1 error Oops',
    '1 value oops',
    '1 type I',
    '2 type C',
    '3 value Renamed',
    '4 type Shape',
    '5 value all',
    '6 value default',
  ]);
});

test('each widening is one real step, and compiles', async () => {
  const sources = {
    'a.ts': `import { other } from './b.js';
      const { limit } = { limit: other };
      function helper() {}
      class Oops extends Error {}
      interface Shape {}
      export class A {
        readonly #size = 1;
        static #count = 0;
        protected constructor(private id: string) {}
        get size() { return this.#size + A.#count; }
        static is(value: object) { return #size in value && value.#size > 0; }
        private f(a: string): void;
        private f(a: unknown) {}
        protected hook() {}
      }
      class B extends A { protected override hook() {} }`,
    'b.ts': 'export const other = 1;',
  };
  const widenings = await engine.widenings(sources);
  expect(widenings.map(({ line, description }) => `${line} ${description}`)).toEqual([
    '7 A.#size from private to protected',
    '8 A.#count from private to protected',
    '9 the constructor of A from protected to public',
    '9 A.id from private to protected',
    '12 A.f from private to protected',
    '14 A.hook from protected to public',
    '16 B.hook from protected to public',
    '2 limit from not exported to exported',
    '3 helper from not exported to exported',
    '16 B from not exported to exported',
  ]);
  expect(widenings[0].sources['a.ts']).toContain('protected readonly _size = 1;');
  const before = await modelOf(sources);
  for (const widening of widenings) expect(await modelOf(widening.sources)).not.toEqual(before);
});
