import { describe, expect, test } from 'vitest';
import { compiled, sharedEngine } from './harness.ts';

const engine = sharedEngine();

const bank = {
  'bank/Account.java': `package bank;
public class Account {
    private long balance;
    long audits;
    protected long fees;
    public final long id = 1;
    public long open;
    public Account() {}
    private Account(long balance) {}
    public Account(String owner) {}
    protected Account(boolean a, boolean b) {}
    public void set(String note) {}
    private void set(long balance) {}
    private void wipe() {}
    private static void reset() {}
    public final void close() {}
    public void hook() {}
    void quiet() {}
    public void take(long amount) {}
    public Ledger ledger() { return null; }
    private static class Key {}
    public void risky() throws Exception {}
}`,
  'bank/Ledger.java': 'package bank; class Ledger { public void clear() {} }',
  'bank/Coin.java': 'package bank; public final class Coin {}',
  'bank/Vault.java': 'package bank; public class Vault { private Vault() {} }',
  'bank/Safe.java': 'package bank; public class Safe { private Safe() {} public Safe(int code) {} }',
  'bank/Box.java': 'package bank; public class Box<T> { private Box(T item) {} public Box() {} }',
  'bank/Shape.java':
    'package bank; public sealed interface Shape { int sides(); record Dot(int sides) implements Shape {} }',
  'bank/Kind.java': 'package bank; public enum Kind { A }',
};

const statement = (code) => `class Thief { void visit(Account a) {\n${code} // deny\n} }`;
const member = (code) => `class Thief extends Account {\n${code} // deny\n}`;
const topLevel = (code) => `\n${code} // deny\nclass Thief {}`;

async function probe(text, sources = bank) {
  const probes = { 'out/Thief.java': `package out; import bank.*; ${text}` };
  return (await compiled(engine, sources, { probes })).probes;
}

describe('a denied line', () => {
  test.each([
    ['inaccessible', statement('a.balance = 1;')],
    ['inaccessible', statement('a.audits++;')],
    ['inaccessible', statement('a.fees = 1;')],
    ['inaccessible', statement('a.wipe();')],
    ['inaccessible', statement('a.set(5);')],
    ['inaccessible', statement('new Account(5);')],
    ['inaccessible', statement('new Account(true, true);')],
    ['inaccessible', statement('new Box<>("x");')],
    ['inaccessible', statement('new Vault() {};')],
    ['inaccessible', statement('a.ledger().clear();')],
    ['inaccessible', statement('bank.Ledger ledger;')],
    ['inaccessible', statement('Account.Key key;')],
    ['inaccessible', statement('Runnable r = a::wipe;')],
    ['inaccessible', statement('new Shape();')],
    ['inaccessible', statement('new Kind();')],
    ['inaccessible', topLevel('import bank.Ledger;')],
    ['inaccessible', topLevel('import static bank.Account.reset;')],
    ['inaccessible', topLevel('class Copy extends Vault {}')],
    ['inaccessible', topLevel('class Copy extends Safe {}')],
    ['inaccessible', topLevel('class Copy extends Safe { Copy() {} }')],
    ['inaccessible', member('Thief() { super(5); }')],
    ['inaccessible', member('@Override public void quiet() {}')],
    ['inaccessible', member('void rob(Account other) { other.fees = 1; }')],
    ['inaccessible', member('void rob() { balance = 1; }')],
    ['read-only', statement('a.id = 2;')],
    ['read-only', statement('a.id++;')],
    ['final', topLevel('class Fake extends Coin {}')],
    ['final', statement('new Coin() {};')],
    ['final', topLevel('class Blob implements Shape {}')],
    ['final', statement('new Shape() { public int sides() { return 0; } };')],
    ['final', topLevel('class Fake extends Kind {}')],
    ['final', topLevel('class Fake extends Shape.Dot {}')],
    ['final', member('public void close() {}')],
    ['gone', statement('a.money = 1;')],
    ['gone', statement('a.setBalance(1);')],
    ['gone', statement('a.take();')],
    ['gone', statement('a.set(1, 2);')],
    ['gone', statement('new Account(1, 2, 3);')],
    ['gone', statement('new Missing();')],
    ['gone', statement('Runnable r = a::missing;')],
    ['gone', topLevel('import nowhere.Thing;')],
    ['gone', member('@Override public void missing() {}')],
  ])('is refused as %s: %j', async (refusal, text) => {
    const { attempts, errors } = await probe(text);
    expect(errors).toEqual([]);
    expect(attempts[0].errors[0]).toMatchObject({ line: 2, refusal, explanation: expect.any(String) });
    expect(attempts[0].errors.filter((error) => !error.refusal)).toEqual([]);
  });

  test.each([
    statement('a.open = "text";'),
    statement('a.take("text");'),
    statement('new Account(new Object());'),
    statement('a.open = ;'),
    statement('a.risky();'),
    statement('Runnable r = a::take;'),
    member('@Override public void take(int amount) {}'),
  ])('is not refused by a mere mistake: %j', async (text) => {
    const { attempts, errors } = await probe(text);
    expect(errors).toEqual([]);
    expect(attempts[0].errors).not.toEqual([]);
    expect(attempts[0].errors.filter((error) => error.refusal)).toEqual([]);
  });

  test.each([
    [7, statement('a.open = 1;')],
    [19, statement('new Account().take(a.open);')],
    [10, statement('Object made = new Account("x");')],
    [17, member('@Override public void hook() {}')],
    [2, topLevel('class Copy extends Account {}')],
  ])('that compiles names what it reached, on line %i', async (line, text) => {
    expect((await probe(text)).attempts).toEqual([
      { file: 'out/Thief.java', line: 2, errors: [], reached: { file: 'bank/Account.java', line } },
    ]);
  });

  test('that is refused points at the declaration, or at the type that lacks one', async () => {
    const { attempts } = await probe(statement('a.set(5); // deny\na.money = 1; // deny\nbank.Ledger l;'));
    expect(attempts.map(({ errors }) => [errors[0].target, errors[0].explanation])).toEqual([
      [
        { file: 'bank/Account.java', line: 13 },
        'Account.set(long) is private, so only code inside Account can use it.',
      ],
      [{ file: 'bank/Account.java', line: 2 }, 'Account has no field money.'],
      [
        { file: 'bank/Ledger.java', line: 1 },
        'Ledger has no access modifier (it is package-private), so only code in its own package can use it.',
      ],
    ]);
  });
});

test.each([
  [member('void rob() { missing(); }'), 'bank/Account.java', 'Account has no method missing().'],
  [topLevel('final class Blob implements Shape {}'), 'bank/Shape.java', 'Shape is sealed'],
])('a refusal in a subclass points at the parent: %j', async (text, file, words) => {
  const [error] = (await probe(text)).attempts[0].errors;
  expect(error).toMatchObject({ target: { file }, explanation: expect.stringContaining(words) });
});

describe('no line masks another', () => {
  test('past the compiler’s usual cap of 100 errors', async () => {
    const { attempts } = await probe(statement(`${'a.balance = 1; // deny\n'.repeat(150)}a.open = 1;`));
    expect(attempts.map(({ errors }) => errors.length)).toEqual([...Array(150).fill(1), 0]);
  });

  test('a refusal does not hide a flow error on a line that should compile', async () => {
    const { errors } = await probe(statement('a.risky();\na.balance = 1;'));
    expect(errors).toMatchObject([{ line: 2, code: 'compiler.err.unreported.exception.need.to.catch.or.throw' }]);
  });

  test('a syntax error on one denied line leaves the others judged', async () => {
    const { attempts, errors } = await probe(statement('a.open = ; // deny\na.balance = 1; // deny\na.open = 1;'));
    expect(attempts.map((attempt) => attempt.errors.map((error) => error.refusal))).toEqual([
      [undefined],
      ['inaccessible'],
      [],
    ]);
    expect(errors).toEqual([]);
  });

  test('lines that clash only with each other are each judged alone', async () => {
    const { attempts, errors } = await probe(
      statement('long x = a.open; // deny\nlong x = a.id; // deny\nlong x = a.fees;'),
    );
    expect(attempts.map((attempt) => attempt.errors.length)).toEqual([0, 0, 1]);
    expect(errors).toEqual([]);
  });

  test('a missing class does not look like an intruder getting in', async () => {
    const { attempts, errors } = await probe(statement('a.balance = 1;'), { 'bank/Coin.java': bank['bank/Coin.java'] });
    expect(errors).toMatchObject([{ line: 1, refusal: 'gone' }]);
    expect(attempts[0].errors).toMatchObject([{ line: 2, refusal: 'gone' }]);
  });
});

test('a probe in the same package reaches what is package-private', async () => {
  const probes = { 'bank/Clerk.java': `package bank; ${statement('a.audits = 1; // deny\na.balance = 1;')}` };
  const { attempts } = (await compiled(engine, bank, { probes })).probes;
  expect(attempts.map(({ errors }) => errors.length)).toEqual([0, 1]);
});

test('the learner’s own copy of a probe is ignored', async () => {
  const { attempts } = await probe(statement('a.open = 1;'), { ...bank, 'out/Thief.java': 'not even Java' });
  expect(attempts[0].errors).toEqual([]);
});
