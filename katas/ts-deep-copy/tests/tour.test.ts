import { expect, test } from 'vitest';
import { Tour } from './tour.js';

const stopAt = (city, day) => ({ city, date: new Date(day), songs: ['Intro'] });
const oslo = () => stopAt('Oslo', '2030-06-01');
const OSLO = 'Oslo 2030-06-01 Intro';

const attacks = {
  "stop.city = 'Rome'": (stop) => (stop.city = 'Rome'),
  'stop.songs.pop()': (stop) => stop.songs.pop(),
  'stop.date.setTime(0)': (stop) => stop.date.setTime(0),
};

function text(stop) {
  if (!(stop?.date instanceof Date)) {
    expect.fail(`Expected a stop with a real Date: ${JSON.stringify(stop)}`);
  }
  return `${stop.city} ${stop.date.toISOString().slice(0, 10)} ${stop.songs}`;
}

const plan = (tour) => tour.stops.map(text).join('; ');

function tourOf(...stops) {
  const tour = new Tour();
  for (const stop of stops) {
    expect(tour.add(stop), 'what add returns').toBeUndefined();
  }
  return tour;
}

// A frozen object answers with a TypeError, which is as good as a copy.
function attempt(attack) {
  try {
    attack();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}

function expectSafe(source, pick) {
  for (const [code, attack] of Object.entries(attacks)) {
    const given = oslo();
    const tour = tourOf(given);
    const stop = pick(tour, given);
    attempt(() => attack(stop));
    if (plan(tour) !== OSLO || text(tour.find('Oslo')) !== OSLO) {
      expect.fail(
        `A caller ran ${code} on the stop ${source}, and the tour ` +
          'changed with it. The two still share that object.',
      );
    }
  }
}

test('a tour lists its own stops in order', () => {
  const tour = tourOf(oslo(), stopAt('Riga', '2030-06-08'));
  expect(plan(new Tour()), 'a new tour').toBe('');
  expect(plan(tour), 'the tour').toBe(`${OSLO}; Riga 2030-06-08 Intro`);
});

test('find gives the first stop in a city, or undefined', () => {
  const tour = tourOf(oslo(), stopAt('Oslo', '2030-06-08'));
  expect(text(tour.find('Oslo')), "find('Oslo')").toBe(OSLO);
  expect(tour.find('Rome'), "find('Rome')").toBeUndefined();
});

test('a new stop needs a valid date, later than the last', () => {
  for (const day of ['2030-05-31', '2030-06-01', 'nonsense']) {
    const tour = tourOf(oslo());
    const what = `adding ${day} after 2030-06-01 should throw a RangeError`;
    expect(() => tour.add(stopAt('Riga', day)), what).toThrow(RangeError);
    expect(plan(tour), 'the tour after a refusal').toBe(OSLO);
  }
  const what = 'a first stop with an invalid date should throw a RangeError';
  expect(() => tourOf(stopAt('Riga', 'nonsense')), what).toThrow(RangeError);
});

test('changing a stop that went in does not change the tour', () => {
  expectSafe('given to add', (_tour, given) => given);
});

test('changing what came from stops does not change the tour', () => {
  expectSafe('from tour.stops', (tour) => tour.stops[0]);
  const tour = tourOf(oslo());
  attempt(() => tour.stops.pop());
  expect(plan(tour), 'the tour after tour.stops.pop()').toBe(OSLO);
});

test('changing a stop that came from find does not change the tour', () => {
  expectSafe('from find', (tour) => tour.find('Oslo'));
});

test("the tour leaves the caller's objects alone", () => {
  const stop = oslo();
  tourOf(stop);
  expect(text(stop), "the caller's stop after add").toBe(OSLO);
  if ([stop, stop.date, stop.songs].some(Object.isFrozen)) {
    expect.fail("add froze part of the caller's stop. Work on a copy.");
  }
});
