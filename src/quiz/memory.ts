import { type CardInput, createEmptyCard, fsrs, Rating } from 'ts-fsrs';
import { dayOf } from '../platform/time.ts';
import type { Answer, Digest } from '../progress/index.ts';

/** What the answers so far add up to. */
export interface Memory {
  readonly items: Record<string, Recall>;
  /** For each misconception met, how many more times it must be avoided to count as gone. */
  readonly misconceptions: Record<string, number>;
}

export interface Recall {
  readonly asked: number;
  /** The latest results, oldest first. Old mistakes drop out, so mastery can be won back. */
  readonly recent: readonly boolean[];
  readonly lastDay: string;
  /** A calendar day. What was last answered wrongly is due at once. */
  readonly dueDay: string;
  readonly card: CardInput;
}

const recentAnswers = 8;
const avoidancesToClear = 2;

// Review goes by whole days, so there are no steps of minutes.
const scheduler = fsrs({ learning_steps: [], relearning_steps: [], enable_fuzz: false, maximum_interval: 365 });

export const memoryDigest: Digest<Memory> = {
  name: 'memory-1',
  start: () => ({ items: {}, misconceptions: {} }),
  add({ items, misconceptions }, answer) {
    items[answer.item] = recalled(items[answer.item], answer);
    for (const id of answer.fell ?? []) misconceptions[id] = avoidancesToClear;
    for (const id of answer.avoided ?? []) {
      if (Object.hasOwn(misconceptions, id)) misconceptions[id] = Math.max(0, (misconceptions[id] ?? 0) - 1);
    }
  },
};

function recalled(before: Recall | undefined, { at, right }: Answer): Recall {
  // Travelling west, or a clock put back, can give a day before the last one. The scheduler refuses that.
  const day = before && before.lastDay > dayOf(at) ? before.lastDay : dayOf(at);
  // The scheduler counts days in UTC. Given noon UTC of the learner's own date, it counts the learner's days.
  const noon = new Date(`${day}T12:00:00Z`);
  const { card } = scheduler.next(before?.card ?? createEmptyCard(noon), noon, right ? Rating.Good : Rating.Again);
  return {
    asked: (before?.asked ?? 0) + 1,
    recent: [...(before?.recent ?? []), right].slice(-recentAnswers),
    lastDay: day,
    dueDay: right ? dayOf(card.due.toISOString()) : dayOf(at),
    card,
  };
}
