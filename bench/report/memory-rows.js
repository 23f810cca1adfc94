import { flat } from './bars.js';

/**
 * `readings` are of a process tree's memory, each with how many of `total` steps were `done`. Flatness compares the
 * last tenth with the second, as heaps are still finding their size in the first.
 */
export function* memoryRows(title, readings, { total, steps, target, goal }) {
  const count = (number) => number.toLocaleString('en');
  const tenth = (index) => {
    const [from, to] = [(total * (index - 1)) / 10, (total * index) / 10];
    const rss = readings.filter(({ done }) => done > from && done <= to).map((reading) => reading.rss);
    return { name: `${steps} ${count(from + 1)}–${count(to)}`, rss };
  };
  for (const kind of ['rss', 'pss']) {
    const ours = readings.flatMap((reading) => reading[kind] ?? []);
    const measure = `${title}, ${kind.toUpperCase()} over ${count(total)} ${steps}`;
    if (ours.length === 0) yield { measure, absent: 'skipped: /proc does not give it' };
    else yield { measure: `${measure} (peak ${Math.round(Math.max(...ours))} MB)`, unit: 'MB', ours, target, goal };
  }
  const [early, late] = [tenth(2), tenth(10)];
  const measure = `${title}, RSS in ${late.name}`;
  yield { measure, unit: 'MB', ours: late.rss, beside: early.name, baseline: early.rss, target: flat };
}
