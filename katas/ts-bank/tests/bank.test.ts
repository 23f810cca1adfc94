import { expect, test } from 'vitest';
import { Bank } from './bank.js';
import { statement } from './statement.js';

function newBank() {
  const bank = new Bank();
  const ada = bank.open('Ada');
  const ben = bank.open('Ben');
  expect(bank.deposit(ada, 500), 'what deposit returns').toBeUndefined();
  expect(bank.transfer(ada, ben, 200), 'what transfer returns').toBeUndefined();
  return { bank, ada, ben };
}

const historyOf = (account) =>
  account.history.map((entry) => `${entry.kind} ${entry.amount}`).join(', ');

function expectUntouched({ bank, ada, ben }, event) {
  const after = `after ${event}`;
  expect(ada.owner, `Ada's name ${after}`).toBe('Ada');
  expect(ada.balance, `Ada's balance ${after}`).toBe(300);
  expect(ben.balance, `Ben's balance ${after}`).toBe(200);
  expect(bank.total, `the total ${after}`).toBe(500);
  const history = 'deposit 500, transfer -200';
  expect(historyOf(ada), `Ada's history ${after}`).toBe(history);
  expect(historyOf(ben), `Ben's history ${after}`).toBe('transfer 200');
}

function expectRefusal(type, what, action) {
  const world = newBank();
  const message = `${what} should throw a ${type.name}`;
  expect(() => action(world), message).toThrow(type);
  expectUntouched(world, `refusing ${what}`);
}

// A frozen object or a lone getter answers with a TypeError, which is fine.
function expectHarmless(code, attack) {
  const world = newBank();
  try {
    attack(world);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  expectUntouched(world, `JavaScript runs ${code}`);
}

function propertiesOf(object) {
  if (object === null || object === Object.prototype) return [];
  const inherited = propertiesOf(Object.getPrototypeOf(object));
  return [...Reflect.ownKeys(object).map(String), ...inherited];
}

test('deposits and transfers show in balances, histories and the total', () => {
  const world = newBank();
  const second = world.bank.open('Ada');
  expect(second.balance, 'the balance of a second account for Ada').toBe(0);
  expect(historyOf(second), 'the history of a new account').toBe('');
  expect(new Bank().total, 'the total of another bank').toBe(0);
  expectUntouched(world, 'a deposit of 500 and a transfer of 200');
});

test('an amount is a whole number from 1 to 1,000,000', () => {
  for (const amount of [0, -5, 1.5, NaN, Infinity, 1_000_001]) {
    expectRefusal(RangeError, `a deposit of ${amount}`, ({ bank, ada }) =>
      bank.deposit(ada, amount),
    );
    expectRefusal(RangeError, `a transfer of ${amount}`, ({ bank, ada, ben }) =>
      bank.transfer(ada, ben, amount),
    );
  }
  const { bank, ada, ben } = newBank();
  bank.deposit(ada, 1);
  bank.deposit(ada, 1_000_000);
  const what = 'a transfer of 1000001 should throw a RangeError';
  expect(() => bank.transfer(ada, ben, 1_000_001), what).toThrow(RangeError);
  bank.transfer(ada, ben, 1_000_000);
  expect(ben.balance, "Ben's 200, plus 1,000,000").toBe(1_000_200);
});

test('a transfer needs enough money, and two different accounts', () => {
  expectRefusal(RangeError, 'sending 301 of 300', ({ bank, ada, ben }) =>
    bank.transfer(ada, ben, 301),
  );
  expectRefusal(RangeError, 'a transfer to oneself', ({ bank, ada }) =>
    bank.transfer(ada, ada, 10),
  );
  const { bank, ada, ben } = newBank();
  bank.transfer(ada, ben, 300);
  expect(ada.balance, 'the balance after sending it all').toBe(0);
});

test('a bank deals only with accounts that it opened', () => {
  const strangers = {
    "another bank's account": newBank().ada,
    'a home-made account': { owner: 'Ada', balance: 300, history: [] },
  };
  for (const [name, stranger] of Object.entries(strangers)) {
    expectRefusal(TypeError, `a deposit to ${name}`, ({ bank }) =>
      bank.deposit(stranger, 10),
    );
    expectRefusal(TypeError, `a transfer from ${name}`, ({ bank, ben }) =>
      bank.transfer(stranger, ben, 10),
    );
    expectRefusal(TypeError, `a transfer to ${name}`, ({ bank, ben }) =>
      bank.transfer(ben, stranger, 10),
    );
    expect(stranger.balance, `the balance of ${name}`).toBe(300);
  }
});

test('an account has only owner, balance and history', () => {
  const allowed = ['constructor', 'owner', 'balance', 'history'];
  const found = propertiesOf(newBank().ada);
  const extra = found.filter((name) => !allowed.includes(name));
  if (extra.length > 0) {
    expect.fail(
      `While the program runs, an account also has ${extra.join(', ')}, ` +
        'which any JavaScript caller can use.',
    );
  }
});

test("an account's class has no static members", () => {
  const type = newBank().ada.constructor;
  if (type === undefined || type === Object) return;
  const builtIn = ['length', 'name', 'prototype'];
  for (const key of Reflect.ownKeys(type).map(String)) {
    if (builtIn.includes(key)) continue;
    expect.fail(
      `Any JavaScript caller can reach account.constructor.${key}, though ` +
        'the class is not exported. Move it out of the class, into bank.ts.',
    );
  }
});

test('redefining a balance or a history does not fool the bank', () => {
  const { bank, ada, ben } = newBank();
  // Reflect answers false, and does not throw, if the account is frozen.
  const history = [{ kind: 'deposit', amount: 9000 }];
  Reflect.defineProperty(ada, 'balance', { value: 9000 });
  Reflect.defineProperty(ada, 'history', { value: history });
  const fooled = (harm) =>
    expect.fail(
      'Ada used Object.defineProperty to make her account show 9000, and ' +
        `${harm}. Freeze each account, or have the bank read its own records.`,
    );
  if (bank.total !== 500) fooled(`the total became ${bank.total}`);
  try {
    bank.transfer(ada, ben, 9000);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  if (ben.balance !== 200) fooled('then sent money that she did not have');
});

test('assigning from JavaScript changes nothing', () => {
  expectHarmless('ada.balance = 9000', ({ ada }) => (ada.balance = 9000));
  expectHarmless("ada.owner = 'Mal'", ({ ada }) => (ada.owner = 'Mal'));
  expectHarmless('ada.history = []', ({ ada }) => (ada.history = []));
  expectHarmless('bank.total = 0', ({ bank }) => (bank.total = 0));
});

test('history cannot be rewritten', () => {
  expectHarmless('ada.history.pop()', ({ ada }) => ada.history.pop());
  for (const index of [0, 1]) {
    expectHarmless(`ada.history[${index}].amount = 9000`, ({ ada }) => {
      ada.history[index].amount = 9000;
    });
  }
  expectHarmless('ben.history[0].amount = 9000', ({ ben }) => {
    ben.history[0].amount = 9000;
  });
});

test('a statement is newest first, and leaves the account alone', () => {
  const world = newBank();
  const lines = statement(world.ada);
  expect(lines, 'the statement').toEqual(['transfer -200', 'deposit 500']);
  expectUntouched(world, 'a statement');
});
