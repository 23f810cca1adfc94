import { languageIds } from '../engines/index.ts';
import type { Catalog, QuestionOutline, Quiz } from '../pack/index.ts';
import type { Progress } from '../progress/index.ts';
import { drillItem, questionItem } from './ask.ts';
import { type DrillKind, drillKinds } from './drills/kinds.ts';
import { memoryDigest } from './memory.ts';

/** Something that answers are kept for. */
export type Subject = { readonly item: string; readonly topics: readonly string[] } & (
  | { readonly kind: 'question'; readonly quiz: Quiz; readonly question: QuestionOutline }
  | { readonly kind: 'drill'; readonly drill: DrillKind }
);

export function subjectsOf(catalog: Catalog): Subject[] {
  const questions = catalog.quizzes.flatMap((quiz) =>
    quiz.questions.map(
      (question): Subject => ({
        kind: 'question',
        item: questionItem(quiz, question),
        topics: question.topics,
        quiz,
        question,
      }),
    ),
  );
  const drills = languageIds
    .flatMap((language) => drillKinds(language))
    .map((drill): Subject => ({ kind: 'drill', item: drillItem(drill), topics: [drill.topic], drill }));
  return [...questions, ...drills];
}

export interface Schedule {
  /** Longest overdue first. Answers to questions that are no longer in any pack are kept, but never due. */
  readonly due: readonly Subject[];
  /** The first later day on which something falls due. */
  readonly nextDay: string | undefined;
}

export function scheduleOf(catalog: Catalog, progress: Progress): Schedule {
  const { items } = progress.digest(memoryDigest);
  const { today } = progress;
  const dated = subjectsOf(catalog)
    .flatMap((subject) => {
      const day = items[subject.item]?.dueDay;
      return day ? [{ subject, day }] : [];
    })
    .sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day));
  return {
    due: dated.filter(({ day }) => day <= today).map(({ subject }) => subject),
    nextDay: dated.find(({ day }) => day > today)?.day,
  };
}
