import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { questionSchema } from '../../src/pack/schema.ts';
import { drillGrid, drillKinds, drills as streamOf } from '../../src/quiz/drills/index.ts';
import { vocabularies } from '../../src/quiz/drills/vocabularies.ts';
import { everyDrill } from './every-drill.ts';

const pack = parse(readFileSync(new URL('../../pack.yaml', import.meta.url), 'utf8'));

const linesOf = ({ files }) => Object.values(files).flatMap((text) => text.trimEnd().split('\n'));

test.each([
  ['java', 'private package protected public', 'same-class nested same-package subclass sub-package unrelated'],
  ['typescript', 'hash private protected public', 'same-class subclass same-module other-module'],
])('the %s kinds keep the ids that progress is stored under', (language, modifiers, locations) => {
  const ids = modifiers
    .split(' ')
    .flatMap((row) => locations.split(' ').map((column) => `${language}/${row}/${column}`));
  expect(drillKinds(language).map(({ id }) => id)).toEqual(ids);
});

test('no vocabulary gives two things one name, which could change what a line means', () => {
  for (const { home, annex, away, most, ...names } of vocabularies) {
    const spelled = Object.values(names).map((name) => name.toLowerCase());
    expect(spelled).toEqual([...new Set(spelled)]);
    expect(away).not.toBe(home);
    expect(away).not.toBe(names.owner.toLowerCase());
  }
});

describe.each(['java', 'typescript'])('%s', (language) => {
  const drills = everyDrill(language);

  test('the grid has short column heads, and topics from the pack', () => {
    for (const { short } of drillGrid(language).locations) expect(short.length).toBeLessThanOrEqual(9);
    for (const { topic } of drillKinds(language)) expect(pack.topics).toHaveProperty([topic]);
  });

  test('every question has one right answer among distinct options, and names its rule', () => {
    const faulty = drills.filter(
      ({ question: { options, explanation } }) =>
        options.filter(({ correct }) => correct).length !== 1 ||
        new Set(options.map(({ text }) => text)).size !== options.length ||
        !options.every(({ why, claim }) => why.endsWith('.') && claim) ||
        !/^\*\*.+\*\* \S/.test(explanation),
    );
    expect(faulty.slice(0, 3)).toEqual([]);
  });

  test('what the stream gives is a valid question of a pack', () => {
    const stream = streamOf({ language, seed: 'schema' });
    for (let count = 0; count < 300; count++) {
      expect(questionSchema.safeParse(stream.next().value.question).error).toBeUndefined();
    }
  });

  test('misconceptions come from the pack, and stand on wrong options only', () => {
    const marked = drills.flatMap(({ question }) => question.options).filter((option) => 'misconception' in option);
    const used = new Set(marked.map(({ misconception }) => misconception));
    expect(used.size).toBeGreaterThan(4);
    expect(Object.keys(pack.misconceptions)).toEqual(expect.arrayContaining([...used]));
    expect(marked.filter(({ correct }) => correct)).toEqual([]);
  });

  test('every program fits 14 lines of 72 columns, in every vocabulary', () => {
    // Each line of a pair is also the line of a one-line question, but for the second wording of a use.
    const tooWide = drills
      .filter(({ kind, plan }) => plan.form === 'compiles' || kind.modifier === 'protected')
      .flatMap(({ plan }) =>
        vocabularies.flatMap((words) => linesOf(plan.word(words)).filter((line) => line.length > 72)),
      );
    expect([...new Set(tooWide)]).toEqual([]);
    expect(Math.max(...drills.map(({ question }) => linesOf(question).length))).toBeLessThanOrEqual(14);
  });

  test("the modifier in the code is the kind's own", () => {
    const marks = { private: 'private ', protected: 'protected ', hash: '#' };
    const astray = drills
      .filter(({ kind, plan }) => plan.form === 'compiles' && kind.modifier in marks)
      .filter(({ kind, question }) => !linesOf(question).some((line) => line.includes(marks[kind.modifier])));
    expect(astray.slice(0, 3)).toEqual([]);
  });
});

describe('the dark corners of Java come up', () => {
  const drills = everyDrill('java').filter(({ plan }) => plan.form === 'compiles');
  const bank = vocabularies.find(({ home }) => home === 'bank');

  test.each([
    ['protected/subclass', 'allowed', ['protected Account()', 'super();']],
    ['protected/subclass', 'allowed', ['protected Account()', 'new Account() {}']],
    ['protected/subclass', 'refused', ['protected Account()', 'new Account();']],
    ['protected/subclass', 'allowed', ['super.freeze()']],
    ['protected/subclass', 'allowed', ['(Savings other)']],
    ['protected/subclass', 'refused', ['account.balance']],
    ['protected/subclass', 'refused', ['checking.freeze()']],
    ['protected/subclass', 'allowed', ['account.opened']],
    ['protected/subclass', 'allowed', ['Checking.maxLoan()']],
    ['protected/subclass', 'allowed', ['Checking.Entry']],
    ['protected/subclass', 'refused', ['class Entry {}', 'new Account.Entry()']],
    ['protected/subclass', 'allowed', ['public Entry()', 'new Account.Entry()']],
    ['private/same-class', 'refused', ['checking.balance']],
    ['package/same-package', 'refused', ['package mobile;', 'checking.balance']],
    ['public/unrelated', 'refused', ['\nclass Account', 'Teller.nextAccount().balance']],
    ['public/unrelated', 'allowed', ['\nclass Account', 'checking.balance']],
  ])('%s is %s with %j', (id, verdict, fragments) => {
    const verdicts = drills
      .filter(({ kind }) => kind.id === `java/${id}`)
      .filter(({ plan }) => fragments.every((part) => Object.values(plan.word(bank).files).join('').includes(part)))
      .map(({ plan }) => plan.verdict);
    expect([...new Set(verdicts)]).toEqual([verdict]);
  });
});
