import { expect, test } from 'vitest';
import { job, probe, sharedEngine } from './harness.ts';

const engine = sharedEngine();

const code = `declare const brand: unique symbol;
export type Email = string & { readonly [brand]: 'Email' };
export type Phone = string & { readonly [brand]: 'Phone' };
export type Cents = number & { readonly __brand: 'Cents' };
export interface Ticket { readonly [brand]: true; seat: number }
export function send(to: Email, copies?: readonly Email[]): void {}
export declare const phone: Phone;
export class Money { #cents = 0; get cents() { return this.#cents; } }
export class Soft { private cents = 0; }
export class Plain { a = 1; [Symbol.iterator]() {} }
export class Vault {
  #hard = 1;
  private soft = 1;
  protected family = 1;
  readonly id = 1;
  open = 1;
  loose: any = {};
  get level() { return 1; }
  set level(value) {}
  get size() { return 1; }
  view(): readonly number[] { return []; }
  list(): number[] { return []; }
}
export class Single { private constructor() {} }
export class Base { protected constructor() {} }
class Hidden {}
class Named {}
export type { Named };
export let count = 0;`;
const prelude = `import { Base, count, Money, Named, phone, Plain, send, Single, Soft, Vault } from './code.js';
import type { Cents, Email, Ticket } from './code.js';
import * as all from './code.js';
const vault = new Vault();`;

async function report(text) {
  return (await engine.examine(job({ 'code.ts': code }, { probes: [probe(`${prelude}\n${text}`)] }))).probes;
}

test.each([
  ['vault.#hard;', 'inaccessible'],
  ['vault.soft = 2;', 'inaccessible'],
  ['const { soft } = vault;', 'inaccessible'],
  ['vault.family;', 'inaccessible'],
  ['new Single();', 'inaccessible'],
  ['new Base();', 'inaccessible'],
  ['new Named();', 'inaccessible'],
  ["import { Hidden } from './code.js';", 'inaccessible'],
  ['class Sub extends Vault { soft = 2; }', 'inaccessible'],
  ['class Sub extends Single {}', 'final'],
  ['vault.id = 1;', 'read-only'],
  ['vault.size++;', 'read-only'],
  ['vault.view()[0] = 1;', 'read-only'],
  ['const mine: number[] = vault.view();', 'read-only'],
  ['count = 1;', 'read-only'],
  ['all.count = 1;', 'read-only'],
  ['vault.view().push(1);', 'gone'],
  ['vault.hard;', 'gone'],
  ["vault['hard'];", 'gone'],
  ["import { nothing } from './code.js';", 'gone'],
  ["send('a@b');", 'inaccessible'],
  ['send(phone);', 'inaccessible'],
  ["const email: Email = 'a@b';", 'inaccessible'],
  ["let email: Email | undefined; email = 'a@b';", 'inaccessible'],
  ["const emails: Email[] = ['a@b'];", 'inaccessible'],
  ["const raw = ['a@b']; const emails: Email[] = raw;", 'inaccessible'],
  ["const letter: { to: Email } = { to: 'a@b' };", 'inaccessible'],
  ["function make(): Email { return 'a@b'; }", 'inaccessible'],
  ["const make = (): Email => 'a@b';", 'inaccessible'],
  ["'a@b' satisfies Email;", 'inaccessible'],
  ['const cents: Cents = 5;', 'inaccessible'],
  ['const ticket: Ticket = { seat: 1 };', 'inaccessible'],
  ['const money: Money = { cents: 1 };', 'inaccessible'],
  ['const money: Money = { cents: 1, extra: 1 };', 'inaccessible'],
  ['const money: Money = { ...new Money(), cents: 1 };', 'inaccessible'],
  ['const soft: Soft = { cents: 1 };', 'inaccessible'],
  ['const soft: Soft = new (class { private cents = 0; })();', 'inaccessible'],
  ['class Fake implements Money { cents = 1; }', 'inaccessible'],
  ['send(5);', undefined],
  ['send(null);', undefined],
  ["const money: Money = { cents: 'one' };", undefined],
  ["const ticket: Ticket = { seat: 'one' };", undefined],
  ['const plain: Plain = { a: 1 };', undefined],
  ["vault.open = 'one';", undefined],
  ['vault.list(1);', undefined],
  ['valut.open;', undefined],
  ['vault.soft = ;', undefined],
])('%s is refused as %s', async (line, refusal) => {
  const { attempts, errors } = await report(`${line} // deny`);
  expect(errors).toEqual([]);
  expect([...new Set(attempts[0].errors.map((error) => error.refusal))]).toEqual([refusal]);
});

test.each([
  ['vault.open = vault.id;', 16],
  ['vault.loose.anything = 1;', 17],
  ['vault.level = 2;', 19],
  ['vault.list().push(1);', 22],
  ["vault['soft'] = 2;", 13],
  ['const { open } = vault;', 16],
  ['new Money();', 8],
])('%s gets in, by way of line %i', async (line, reached) => {
  const { attempts } = await report(`${line} // deny`);
  expect(attempts).toEqual([{ file: 'probe.ts', line: 5, errors: [], reached: { file: 'code.ts', line: reached } }]);
});

test.each([
  ['vault.#hard;', 12],
  ['vault.size = 1;', 20],
  ['vault.nothing;', 11],
  ['new Single();', 24],
  ["import { Hidden } from './code.js';", 26],
  ['const money: Money = { cents: 1 };', 8],
])('the refusal of %s points at line %i', async (line, target) => {
  const { attempts } = await report(`${line} // deny`);
  expect(attempts[0].errors[0].target).toEqual({ file: 'code.ts', line: target });
});

test('no denied line masks or causes an error on another', async () => {
  const lines = ['const a = (;', 'const a = vault.soft;', 'const a = vault.open;', 'throw 1;', 'vault.id = 1;'];
  const { attempts, errors } = await report(`${lines.map((line) => `${line} // deny`).join('\n')}\nvault.family;`);
  expect(attempts.map((each) => each.errors.map((error) => error.code))).toEqual([
    ['TS1109'],
    ['TS2341'],
    [],
    [],
    ['TS2540'],
  ]);
  expect(errors).toMatchObject([{ file: 'probe.ts', line: 10, code: 'TS2445' }]);
});
