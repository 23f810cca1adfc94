import type { LanguageId } from '../engines/index.ts';
import type { Catalog, Chapter, Kata, Pack, Quiz } from '../pack/index.ts';
import type { Progress, Status } from './progress.ts';

export type Step = { readonly pack: Pack; readonly chapter?: Chapter } & (
  | { readonly kind: 'lesson'; readonly item: Chapter }
  | { readonly kind: 'quiz'; readonly item: Quiz }
  | { readonly kind: 'kata'; readonly item: Kata }
);

export function placeOf({ kind, item }: Step): string {
  return `${kind}:${item.id}`;
}

/** The way through every pack, and where the learner stands on it. Nothing on it is locked. */
export class Path {
  readonly steps: readonly Step[];
  readonly #progress: Progress;

  constructor(catalog: Catalog, progress: Progress) {
    this.steps = catalog.packs.flatMap(stepsOf);
    this.#progress = progress;
  }

  /** The learner's choice, or else the language of what they did last. */
  get language(): LanguageId {
    const last = this.#last();
    return this.#progress.language ?? (last && languageOf(last)) ?? 'java';
  }

  stepsIn(language: LanguageId = this.language): Step[] {
    return this.steps.filter((step) => (languageOf(step) ?? language) === language);
  }

  stepOf(item: Kata | Quiz): Step | undefined {
    return this.steps.find((step) => step.item === item);
  }

  status({ kind, item }: Step): Status {
    if (kind === 'lesson') return this.#progress.hasRead(item.id) ? 'done' : 'new';
    return kind === 'kata' ? this.#progress.kataStatus(item.id) : this.#progress.quizStatus(item.id);
  }

  /** What Continue opens: the step left unfinished, or else the next that is not done. */
  next(): Step | undefined {
    const last = this.#last();
    const midRound = last?.kind === 'quiz' && this.#progress.quiz(last.item.id).round;
    return last && (midRound || this.status(last) !== 'done') ? last : this.after(last, this.language);
  }

  /** The first step beyond `step` that is not done, going round to the start. */
  after(step: Step | undefined, language: LanguageId = (step && languageOf(step)) ?? this.language): Step | undefined {
    const open = this.stepsIn(language).filter((each) => each !== step && this.status(each) !== 'done');
    const from = step ? this.steps.indexOf(step) : -1;
    return open.find((each) => this.steps.indexOf(each) > from) ?? open[0];
  }

  #last(): Step | undefined {
    return this.steps.find((step) => placeOf(step) === this.#progress.place);
  }
}

/** Undefined for a step that suits every language. */
export function languageOf(step: Step): LanguageId | undefined {
  if (step.kind === 'kata') return step.item.language;
  if (step.chapter || step.kind === 'lesson') return step.chapter?.language;
  const used = new Set(step.item.questions.flatMap(({ language }) => language ?? []));
  return used.size === 1 ? [...used][0] : undefined;
}

/** Its chapters, then whatever they leave out. */
function stepsOf(pack: Pack): Step[] {
  const quizzes = new Map(pack.quizzes.map((quiz) => [quiz.id, quiz]));
  const katas = new Map(pack.katas.map((kata) => [kata.id, kata]));
  const take = <T>(left: Map<string, T>, ids: readonly string[]): T[] =>
    ids.flatMap((id) => {
      const item = left.get(id);
      left.delete(id);
      return item === undefined ? [] : [item];
    });
  const stepsFor = (quizIds: readonly string[], kataIds: readonly string[], chapter?: Chapter): Step[] => [
    ...(chapter?.hasLesson ? [{ kind: 'lesson', item: chapter, pack, chapter } as const] : []),
    ...take(quizzes, quizIds).map((item): Step => ({ kind: 'quiz', item, pack, chapter })),
    ...take(katas, kataIds).map((item): Step => ({ kind: 'kata', item, pack, chapter })),
  ];
  return [
    ...pack.chapters.flatMap((chapter) => stepsFor(chapter.quizzes, chapter.katas, chapter)),
    ...pack.order.flatMap((name) => stepsFor([`${pack.name}/${name}`], [`${pack.name}/${name}`])),
  ];
}
