import type { LanguageId } from '../../engines/index.ts';
import type { Question } from '../../pack/model.ts';
import { Dice } from './dice.ts';
import { type DrillKind, drillKinds } from './kinds.ts';
import { type Plan, plansFor } from './plans.ts';
import { vocabularies } from './vocabularies.ts';

export interface Drill {
  readonly kind: DrillKind;
  readonly question: Question;
}

export interface DrillOptions {
  readonly language: LanguageId;
  readonly seed: string;
  /** Asked afresh for each drill. 0 excludes a kind. It is a `RangeError` to exclude them all. */
  readonly weight?: (kind: DrillKind) => number;
}

/** Endless. The same seed and weights give the same drills on every machine. */
export function* drills({ language, seed, weight }: DrillOptions): Generator<Drill, never> {
  const dice = new Dice(seed);
  const series = dice.below(36 ** 5).toString(36);
  const kinds = drillKinds(language);
  const planned = new Map<DrillKind, readonly Plan[]>();
  let count = 0;
  for (;;) {
    // Dealt like cards, so that every domain has its turn before any returns.
    for (const words of dice.shuffle(vocabularies)) {
      const kind = dice.pick(kinds, weight);
      const plans = planned.get(kind) ?? plansFor(kind);
      planned.set(kind, plans);
      const wording = choose(kind, plans, dice).word(words);
      const id = `drill-${language}-${series}-${++count}`;
      yield {
        kind,
        question: { id, topics: [kind.topic], language, ...wording, options: dice.shuffle(wording.options) },
      };
    }
  }
}

/** One trait at a time, so that a form or an answer is not common merely because it has many variations. */
function choose(kind: DrillKind, all: readonly Plan[], dice: Dice): Plan {
  let plans = all;
  const settle = <T>(trait: (plan: Plan) => T, weight?: (value: T) => number): T => {
    const value = dice.pick([...new Set(plans.map(trait))], weight);
    plans = plans.filter((plan) => trait(plan) === value);
    return value;
  };
  const verdict = settle(
    (plan) => plan.verdict,
    (value) => verdictWeight(value, all),
  );
  settle(
    (plan) => plan.form,
    (form) => formWeight(form, kind, verdict),
  );
  settle((plan) => plan.linesRefused);
  settle(
    (plan) => plan.shape,
    (shape) => (shape === 'field' || shape === 'method' ? 3 : 1),
  );
  return dice.pick(plans);
}

/** A kind's rule comes up most, then an exception that learners are known to trip on, and a mere curiosity least. */
function verdictWeight(verdict: Plan['verdict'], plans: readonly Plan[]): number {
  if (verdict === plans[0]?.verdict) return 6;
  return plans.some((plan) => plan.verdict === verdict && plan.misconception) ? 3 : 1;
}

/** Few kinds can ask for the narrowest modifier, so they ask it often; less often if others share their answer. */
function formWeight(form: Plan['form'], kind: DrillKind, verdict: Plan['verdict']): number {
  if (form !== 'narrowest') return form === 'compiles' ? 3 : 2;
  if (verdict === 'refused') return 2;
  return kind.modifier === 'private' ? 3 : 10;
}
