import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { drillKinds, drills } from '../../src/quiz/drills/index.ts';

function take(count, options) {
  const stream = drills(options);
  return Array.from({ length: count }, () => stream.next().value);
}

const share = (items, matches) => items.filter(matches).length / items.length;
const answerTo = ({ options }) => options.find(({ correct }) => correct);
const distinctPrograms = (some) => new Set(some.map(({ question }) => JSON.stringify(question.files))).size;

describe.each(['java', 'typescript'])('a stream of %s drills', (language) => {
  const kinds = drillKinds(language);
  const many = take(4000, { language, seed: 'many' });
  const asking = (start) => many.map(({ question }) => question).filter(({ prompt }) => prompt.startsWith(start));

  test('is the same for the same seed, and not for another', () => {
    const first = take(50, { language, seed: 'week 1' });
    expect(take(50, { language, seed: 'week 1' })).toEqual(first);
    expect(distinctPrograms([...first, ...take(50, { language, seed: 'week 2' })])).toBeGreaterThan(90);
  });

  test('is the same however a keyboard spells the accents in its seed', () => {
    expect(take(5, { language, seed: 'caf\u00e9' })).toEqual(take(5, { language, seed: 'cafe\u0301' }));
  });

  test('is the same on every machine', () => {
    const digest = createHash('sha256').update(JSON.stringify(take(100, { language, seed: '42' })));
    // Any change to a drill's wording changes this too. Then `vitest -u` renews it.
    expect(digest.digest('hex')).toMatchSnapshot();
  });

  test.each(['', '0', '1', '42', 'week 1', '授業'])('has at least 180 programs in 200, from seed %j', (seed) => {
    expect(distinctPrograms(take(200, { language, seed }))).toBeGreaterThanOrEqual(180);
  });

  test('never repeats an id, and each is a valid one', () => {
    const ids = new Set(many.map(({ question }) => question.id));
    expect(ids.size).toBe(many.length);
    expect([...ids].filter((id) => !/^[\w.-]+$/.test(id))).toEqual([]);
  });

  test("reaches every kind, and files each question under its kind's topic", () => {
    expect(new Set(many.map(({ kind }) => kind.id)).size).toBe(kinds.length);
    expect(
      share(many, ({ kind, question }) => question.topics[0] === kind.topic && question.language === language),
    ).toBe(1);
  });

  test('compiles about as often as not', () => {
    const compiling = share(asking('Does this compile'), (question) => answerTo(question).claim.compiles);
    expect(Math.abs(compiling - 0.5)).toBeLessThan(0.1);
  });

  test.each(['Does this compile', 'Which lines', 'What is the narrowest'])('"%s" has no telltale position', (form) => {
    const questions = asking(form);
    expect(questions.length).toBeGreaterThan(many.length / 15);
    const places = questions[0].options.length;
    for (let place = 0; place < places; place++) {
      expect(Math.abs(share(questions, ({ options }) => options[place].correct) - 1 / places)).toBeLessThan(0.08);
    }
  });

  test('favours no modifier as the narrowest, and no count of refused lines', () => {
    const blanks = asking('What is the narrowest');
    for (const { text } of blanks[0].options) {
      const won = share(blanks, (question) => answerTo(question).text === text);
      expect(Math.abs(won - 1 / blanks[0].options.length)).toBeLessThan(0.15);
    }
    for (const [count, fair] of [0.25, 0.5, 0.25].entries()) {
      const won = share(asking('Which lines'), (question) => (answerTo(question).claim.rejects?.length ?? 0) === count);
      expect(Math.abs(won - fair)).toBeLessThan(0.15);
    }
  });

  test('leans toward heavy kinds, and leaves out those of weight 0', () => {
    const weights = { [kinds[1].id]: 3, [kinds[6].id]: 1 };
    const drawn = take(1000, { language, seed: 'weights', weight: ({ id }) => weights[id] ?? 0 });
    expect(share(drawn, ({ kind }) => kind.id in weights)).toBe(1);
    expect(share(drawn, ({ kind }) => kind.id === kinds[1].id)).toBeCloseTo(0.75, 1);
  });

  test('asks for the weights afresh for each drill', () => {
    let wanted = '';
    const stream = drills({ language, seed: 'afresh', weight: ({ id }) => (id === wanted ? 0.001 : 0) });
    for (const { id } of kinds) {
      wanted = id;
      expect(stream.next().value.kind.id).toBe(id);
    }
  });

  test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY])('refuses weights that are all %d', (weight) => {
    expect(() => take(1, { language, seed: 'bad', weight: () => weight })).toThrow(RangeError);
  });
});
