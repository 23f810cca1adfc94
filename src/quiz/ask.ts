import type { Question, Quiz } from '../pack/index.ts';
import type { DrillKind } from './drills/kinds.ts';

/** A question as it is put to the learner, with its options in the order shown. */
export interface Ask {
  /** What its answers are stored under. */
  readonly item: string;
  readonly question: Question;
}

export interface Result extends Ask {
  /** Indexes into the options. Empty where it went unanswered, or was answered before a resume. */
  readonly chosen: readonly number[];
  readonly right: boolean;
}

export function questionItem(quiz: Quiz, question: { readonly id: string }): string {
  return `${quiz.id}/${question.id}`;
}

export function drillItem(kind: DrillKind): string {
  return `drill:${kind.id}`;
}

export function isSelectAll({ options }: Question): boolean {
  return options.filter(({ correct }) => correct).length > 1;
}
