import { expect, test } from 'vitest';
import { Account } from './account.js';

const badAmounts = [0, -5, 0.5, 1.5, NaN, Infinity];

function expectRefusal(action, what) {
  expect(action, `${what} should throw a RangeError`).toThrow(RangeError);
}

function accountWith(cents) {
  const account = new Account('Ada');
  account.deposit(cents);
  return account;
}

test('a new account has its owner and no money', () => {
  const account = new Account('Ada');
  expect(account.owner, 'the owner').toBe('Ada');
  expect(account.balance, 'the balance').toBe(0);
});

test('deposits and withdrawals change only their own account', () => {
  const account = accountWith(500);
  const other = accountWith(1);
  account.withdraw(120);
  account.deposit(20);
  expect(account.balance, 'the balance after +500, -120, +20').toBe(400);
  expect(other.balance, "another account's balance").toBe(1);
});

for (const method of ['deposit', 'withdraw']) {
  test(`${method} takes only a whole number, 1 or more`, () => {
    for (const amount of badAmounts) {
      const account = accountWith(500);
      const call = `${method}(${amount})`;
      expectRefusal(() => account[method](amount), call);
      expect(account.balance, `the balance after ${call}`).toBe(500);
    }
  });
}

test('the balance can reach 0, but not go below it', () => {
  const account = accountWith(500);
  expectRefusal(() => account.withdraw(501), 'taking 501 of 500');
  expect(account.balance, 'the balance after a refusal').toBe(500);
  account.withdraw(500);
  expect(account.balance, 'the balance after taking it all').toBe(0);
});

test('the balance can reach 1,000,000, but not go above it', () => {
  const account = accountWith(999_999);
  expectRefusal(() => account.deposit(2), 'adding 2 to 999,999');
  expect(account.balance, 'the balance after a refusal').toBe(999_999);
  account.deposit(1);
  expect(account.balance, 'the balance after adding 1').toBe(1_000_000);
});

test('the owner can be renamed, but not to a blank', () => {
  const account = new Account('Ada');
  account.owner = 'Ada King';
  expect(account.owner, 'the owner after renaming').toBe('Ada King');
  for (const name of ['', '   ']) {
    const rename = () => (account.owner = name);
    expectRefusal(rename, `account.owner = '${name}'`);
    expect(account.owner, 'the owner after a refusal').toBe('Ada King');
  }
});

test('the constructor refuses a blank name too', () => {
  for (const name of ['', '   ']) {
    const create = () => new Account(name);
    expectRefusal(create, `new Account('${name}')`);
  }
});

test('the constructor is no way round the rules for a balance', () => {
  for (const amount of [-5, 0.5, NaN, 1_000_001]) {
    let account;
    try {
      account = new Account('Ada', amount);
    } catch (error) {
      if (error instanceof RangeError) continue;
      throw error;
    }
    const what = `the balance of new Account('Ada', ${amount})`;
    expect(account.balance, what).toBe(0);
  }
});
