import { drillKinds } from '../../src/quiz/drills/index.ts';
import { plansFor } from '../../src/quiz/drills/plans.ts';
import { vocabularies } from '../../src/quiz/drills/vocabularies.ts';

/** Every structure that the generator can make. The vocabularies take turns, so each meets many of every kind. */
export function everyDrill(language) {
  return drillKinds(language)
    .flatMap((kind) => plansFor(kind).map((plan) => ({ kind, plan })))
    .map(({ kind, plan }, index) => ({ kind, plan, question: plan.word(vocabularies[index % vocabularies.length]) }));
}
