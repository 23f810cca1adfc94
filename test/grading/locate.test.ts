import { expect, test } from 'vitest';
import { locate } from '../../src/grading/locate.ts';

const expected = ['bank/access/Customer.java', 'bank/services/Account.java', 'bank/services/Atm.java'];
const [customer, account, atm] = expected;
const found = (paths, rivals = []) => {
  const { files, note } = locate(paths, { kata: 'bank-kata', expected, rivals });
  return { files: [...files.keys()], note };
};

test('a class in the wrong package is graded with the rest', () => {
  const moved = ['bank/services/Customer.java', account, atm];
  expect(found(moved.map((path) => `hw/src/${path}`))).toEqual({ files: moved, note: undefined });
});

test('a class left behind in a second package is graded too, as it would be compiled', () => {
  const paths = [customer, 'bank/services/Customer.java', account, atm];
  expect(found(paths).files).toEqual(paths);
});

test('a class outside the source root is graded with the rest', () => {
  expect(found(['Customer.java', `src/${account}`, `src/${atm}`]).files).toEqual(['Customer.java', account, atm]);
});

test("the kata's own folder outranks a fuller one of another kata", () => {
  const paths = [`bank-kata/${atm}`, ...expected.map((path) => `other/${path}`)];
  expect(found(paths, ['other'])).toEqual({ files: [atm], note: undefined });
});

test('a wrapper folder may be named like a build folder', () => {
  expect(found(expected.map((path) => `out/${path}`)).files).toEqual(expected);
});

test('a package may be named like a build folder', () => {
  expect(found([atm, 'bank/build/Steps.java', 'build/Stale.java']).files).toEqual([atm, 'bank/build/Steps.java']);
});

test.each(['Atm (1).java', 'lee_4071_Atm-2.java'])(
  'the download %s is read under its own name, with a note',
  (path) => {
    expect(found([path])).toEqual({ files: [atm], note: `${path} was read as ${atm}.` });
  },
);
