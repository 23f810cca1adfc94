import { afterEach, expect, test, vi } from 'vitest';
import { Catalog } from '../../src/pack/index.ts';
import { Path, Progress } from '../../src/progress/index.ts';
import { masteryOf, Practice, scheduleOf } from '../../src/quiz/index.ts';
import { fixturePack, sandbox } from '../support/sandbox.ts';

const catalog = await Catalog.open([fixturePack]);
const item = 'grid/basics/neighbour';
afterEach(() => vi.unstubAllEnvs());

async function student(zone, start) {
  vi.stubEnv('TZ', zone);
  let now = new Date(start);
  const progress = await Progress.open(expect.unreachable, () => now, sandbox().home);
  return {
    progress,
    practice: new Practice({ catalog, progress }, () => now),
    at(time) {
      now = new Date(time);
      return scheduleOf(catalog, progress);
    },
  };
}

test.each(['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu', 'America/New_York'])(
  'in %s, reviews fall due at local midnight, with growing gaps, and a miss brings one back at once',
  async (zone) => {
    // The clocks change in New York on the second day.
    const { progress, at } = await student(zone, '2027-03-13T23:50');
    const days = [];
    for (let review = 0; review < 3; review++) {
      await progress.recordAnswer({ item, right: true });
      const { nextDay } = scheduleOf(catalog, progress);
      days.push(nextDay);
      expect(at(new Date(`${nextDay}T00:00`).getTime() - 1).due).toEqual([]);
      expect(at(`${nextDay}T00:00`).due).toMatchObject([{ item }]);
    }
    expect(days).toEqual(['2027-03-15', '2027-03-26', '2027-05-11']);
    await progress.recordAnswer({ item, right: false });
    expect(scheduleOf(catalog, progress).due).toMatchObject([{ item }]);
  },
);

test('flying west over the date line loses nothing', async () => {
  const { progress, at } = await student('Pacific/Auckland', '2027-01-10T00:30');
  await progress.recordAnswer({ item, right: true });
  vi.stubEnv('TZ', 'Pacific/Honolulu');
  expect(progress.today).toBe('2027-01-09');
  await progress.recordAnswer({ item, right: true });
  expect(at('2027-01-10T12:00').due).toEqual([]);
  expect(at('2027-02-10T12:00').due).toMatchObject([{ item }]);
});

test('a drill kind falls due too, and is reviewed with a new drill of that kind', async () => {
  const { progress, practice } = await student('UTC', '2027-01-01T10:00');
  await progress.recordAnswer({ item: 'drill:java/protected/subclass', right: false });
  await progress.recordAnswer({ item: 'gone/quiz/question', right: false });
  const round = await practice.review();
  expect([round.total, round.current.item]).toEqual([1, 'drill:java/protected/subclass']);
});

test('drills lean toward weak kinds', async () => {
  const { progress, practice } = await student('UTC', '2027-01-01T10:00');
  const [weak, strong] = ['drill:java/protected/subclass', 'drill:java/private/unrelated'];
  for (let each = 0; each < 6; each++) {
    await Promise.all([
      progress.recordAnswer({ item: weak, right: false }),
      progress.recordAnswer({ item: strong, right: true }),
    ]);
  }
  vi.spyOn(Math, 'random').mockReturnValueOnce(0.42);
  const asks = practice.drillAsks({ language: 'java' });
  const items = Array.from({ length: 600 }, () => asks.next().value.item);
  const times = (wanted) => items.filter((each) => each === wanted).length;
  expect(times(weak)).toBeGreaterThan(1.5 * (600 / 24));
  expect(times(strong)).toBeLessThan(0.5 * (600 / 24));
});

test('a misconception clears once it has been avoided twice', async () => {
  const { progress } = await student('UTC', '2027-01-01T10:00');
  const shown = [];
  for (const answer of [
    { right: false, fell: ['constructor'] },
    ...Array(2).fill({ right: true, avoided: ['constructor'] }),
  ]) {
    await progress.recordAnswer({ item, ...answer });
    shown.push(masteryOf(catalog, progress).misconceptions.length);
  }
  expect(shown).toEqual([1, 1, 0]);
});

test('an exam mixes topics, and an answer after its time does not count', async () => {
  const { progress, practice, at } = await student('UTC', '2027-01-01T10:00');
  const round = await practice.exam({ language: 'java', count: 10, seed: 's' });
  await round.answer([0]);
  at('2027-01-01T10:10');
  expect(await round.answer([0])).toBeUndefined();
  expect([round.current, round.score.total, round.scoreByTopic().size]).toEqual([undefined, 10, 10]);
  expect(masteryOf(catalog, progress).answers).toBe(1);
});

test('Continue resumes what is unfinished, then follows the path in the chosen language', async () => {
  const { progress } = await student('UTC', '2027-01-01T10:00');
  const path = new Path(catalog, progress);
  const next = () => `${path.next().kind} ${path.next().item.id}`;
  expect(next()).toBe('lesson core/private');
  await progress.startKata('core/ts-account');
  expect(next()).toBe('kata core/ts-account');
  await progress.passKata('core/ts-account');
  expect(next()).toBe('kata core/ts-hard-private');
  await progress.chooseLanguage('java');
  await progress.readLesson('core/private');
  expect(next()).toBe('quiz core/why-hide');
});

test("an exam from one pack keeps to the learner's language", async () => {
  const { practice } = await student('UTC', '2027-01-01T10:00');
  const round = await practice.exam({ language: 'typescript', from: 'core' });
  round.end();
  expect(new Set(round.results.map(({ question }) => question.language))).toEqual(new Set(['typescript']));
});
