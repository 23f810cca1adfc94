import { median } from '../harness/sampling.js';

// A bar is a target or a goal: its wording, and whether a row clears it.

export function ratioOf({ ours, baseline }) {
  return median(ours) / median(baseline);
}

export function timesFaster(times) {
  return { text: `${times}× faster`, isMet: (row) => ratioOf(row) <= 1 / times };
}

export function within(times, text = `within ${times}×`) {
  return { text, isMet: (row) => ratioOf(row) <= times };
}

export const faster = { text: 'faster', isMet: (row) => ratioOf(row) < 1 };

export const flat = within(1.1, 'flat (within 1.1×)');

/** Every sample is under the limit, not only the median. */
export function alwaysUnder(limit, unit) {
  return { text: `always under ${limit} ${unit}`, isMet: ({ ours }) => Math.max(...ours) < limit };
}
