import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { languages } from '../../src/engines/index.ts';
import { learner } from '../support/learner.ts';
import { projectRoot } from '../support/sandbox.ts';

const findings = await (await languages.java.toolchain()).diagnose();
const lacking = findings.filter(({ status }) => status !== 'ok').map(({ subject }) => subject);
const skipped = lacking.length > 0 && process.env.CI === undefined;
if (skipped) console.warn(`The walk through docs/teaching.md is skipped, for want of ${lacking.join(' and ')}.`);

const account = (field, deposit) =>
  `public class Account { ${field} int balance; public void deposit(int sum) { ${deposit} } public int getBalance() { return balance; } }`;
const tests = `
  import static org.assertj.core.api.Assertions.assertThat;
  import org.junit.jupiter.api.*;
  import org.junit.jupiter.params.ParameterizedTest;
  import org.junit.jupiter.params.provider.ValueSource;
  class AccountTest {
    @ParameterizedTest @ValueSource(ints = {1, 5}) void adds(int sum) {
      var account = new Account();
      account.deposit(sum);
      assertThat(account.getBalance()).isEqualTo(sum);
    }
    @Test @Disabled void someDay() { Assertions.fail(); }
  }`;

test.skipIf(skipped)('the commands in docs/teaching.md lead from nothing to a graded class', async () => {
  const teacher = learner();
  teacher.write({
    'bank.gift': '::Hide:: Which hides a field? {=private ~public}\n',
    'handout/src/main/java/Account.java': account('public', ''),
    'answer/src/main/java/Account.java': account('private', 'balance += sum;'),
    'answer/src/test/java/AccountTest.java': tests,
    'submissions/a/src/main/java/Account.java': account('private', 'balance = balance + sum;'),
    'submissions/b/Account.java': account('public', 'balance += sum;'),
    'submissions/c/Account.java': account('private', 'balance = 1;'),
  });
  const page = readFileSync(join(projectRoot, 'docs', 'teaching.md'), 'utf8');
  const commands = [...page.matchAll(/```sh\n([^`]*)\n```/g)].flatMap(([, block]) => block.split('\n'));
  for (const command of commands) {
    expect(await teacher.run(command.split(' ').slice(1)), command).toMatchObject({ code: 0 });
  }
  const rows = parse(teacher.read('grades.csv'), { bom: true, columns: true });
  expect(rows.map((row) => [row.submission, row.status, row.rules, row['tests passed']])).toEqual([
    ['a', 'pass', 'pass', '2'],
    ['b', 'fail', 'fail', '2'],
    ['c', 'fail', 'pass', '1'],
  ]);
});

test.skipIf(skipped)('a run in which no test ran is never a pass, and a kata may ask for disabled tests', async () => {
  const teacher = learner();
  const kata = 'title: Off\nlanguage: java\n';
  const off =
    'class OffTest { @org.junit.jupiter.api.Test @org.junit.jupiter.api.Disabled void runs() { new Account(); } }';
  const files = {
    'README.md': 'Task',
    'starter/Account.java': '',
    'solution/Account.java': account('private', ''),
    'tests/OffTest.java': off,
  };
  teacher.write({ 'pack.yaml': 'format: 1\nname: p\ntitle: P\nversion: 1' }, 'p');
  const check = (yaml) => {
    teacher.write({ ...files, 'kata.yaml': yaml }, 'p/katas/off');
    return teacher.run(['check', 'off', '--pack', 'p', '--dir', 'p/katas/off/solution']);
  };
  expect(await check(kata)).toMatchObject({ code: 1, stdout: expect.stringContaining('No test ran') });
  expect((await check(`${kata}runDisabledTests: true`)).code).toBe(0);
});
