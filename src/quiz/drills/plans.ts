import type { LanguageId } from '../../engines/index.ts';
import { type Dialect, narrowestFor, type Use } from './dialect.ts';
import { Forms, type Wording } from './forms.ts';
import { java } from './java/index.ts';
import type { DrillKind } from './kinds.ts';
import { typescript } from './typescript/index.ts';
import type { Vocabulary } from './vocabularies.ts';

/** A drill, complete but for its nouns. */
export interface Plan {
  readonly form: 'compiles' | 'lines' | 'narrowest';
  /** The verdict on the line that the drill is about. */
  readonly verdict: 'allowed' | 'refused';
  /** The belief that would lead to the other verdict on that line. */
  readonly misconception: string | undefined;
  readonly linesRefused: number;
  readonly shape: string;
  word(words: Vocabulary): Wording;
}

const planners: Readonly<Record<LanguageId, (kind: DrillKind) => readonly Plan[]>> = {
  java: (kind) => plan(java, kind),
  typescript: (kind) => plan(typescript, kind),
};

/**
 * Every drill of this kind that there is, the plainest first. The stream only chooses among them, so checking these
 * checks it all.
 */
export function plansFor(kind: DrillKind): readonly Plan[] {
  return planners[kind.language](kind);
}

function plan<U extends Use, Nouns>(dialect: Dialect<U, Nouns>, kind: DrillKind): readonly Plan[] {
  const uses = dialect
    .uses()
    .filter((use) => use.modifier === kind.modifier && dialect.location(use) === kind.location);
  const verdictOn = (use: U) => dialect.rule(use).verdict;

  return uses.flatMap((use) => {
    const plans: Plan[] = [];
    const add = (form: Plan['form'], lines: readonly U[], word: (forms: Forms<U, Nouns>) => Wording) => {
      if (!dialect.fit(lines)) return;
      plans.push({
        form,
        verdict: verdictOn(use),
        misconception: dialect.rule(use).misconception,
        linesRefused: lines.filter((line) => verdictOn(line) === 'refused').length,
        shape: use.shape,
        word: (words) => word(new Forms(dialect, words)),
      });
    };

    add('compiles', [use], (forms) => forms.doesItCompile(use));
    for (const pair of pairsWith(dialect, use, uses)) {
      add('lines', pair, (forms) => forms.whichAreRefused(pair, use));
    }
    for (const [caller, intruder] of blanksFor(dialect, use)) {
      add('narrowest', [caller, intruder], (forms) => forms.narrowestModifier(caller, intruder, use));
    }
    return plans;
  });
}

function pairsWith<U extends Use, Nouns>(dialect: Dialect<U, Nouns>, use: U, ofItsKind: readonly U[]): [U, U][] {
  const pairs = ofItsKind.filter((other) => dialect.areTwins(use, other)).map((twin): [U, U] => [use, twin]);
  for (const control of dialect.isPlain(use) ? dialect.controls(use) : []) pairs.push([use, control], [control, use]);
  return pairs;
}

/**
 * Callers and intruders for "narrowest modifier". The question belongs to the kind whose rule settles it: that of the
 * answer, except that public is only ever the answer because the modifier before it falls short.
 */
function blanksFor<U extends Use, Nouns>(dialect: Dialect<U, Nouns>, use: U): [U, U][] {
  const { ladder } = dialect;
  const answer = narrowestFor(dialect, use);
  if (!answer || !dialect.isPlain(use)) return [];
  const wider = ladder[ladder.indexOf(answer) + 1];
  if (use.modifier !== (wider ? answer : ladder.at(-2))?.modifier) return [];
  const caller = { ...use, modifier: answer.modifier };
  return dialect
    .rivals(caller)
    .filter((rival) => narrowestFor(dialect, rival) === (wider ?? answer))
    .map((intruder) => [caller, intruder]);
}
