import { type LanguageId, languageIds } from '../engines/index.ts';
import type { Catalog, Misconception } from '../pack/index.ts';
import { count } from '../platform/english.ts';
import { Path, type Progress, type Scope, type Score } from '../progress/index.ts';
import { drillItem, questionItem } from './ask.ts';
import { drillKinds } from './drills/kinds.ts';
import { type Memory, memoryDigest } from './memory.ts';
import { type Subject, scheduleOf, subjectsOf } from './schedule.ts';

/** Public: `progress --json` prints it. Every score is over recent answers. */
export interface Mastery {
  readonly language: LanguageId;
  readonly katas: { readonly done: number; readonly total: number };
  readonly quizzes: { readonly done: number; readonly total: number };
  readonly answers: number;
  readonly due: number;
  readonly grid: readonly Cell[];
  readonly topics: readonly (Score & { readonly id: string; readonly title: string })[];
  readonly misconceptions: readonly (Misconception & { readonly id: string })[];
  readonly next: { readonly advice: string; readonly command: string };
}

export interface Cell extends Score {
  readonly language: LanguageId;
  readonly modifier: string;
  readonly location: string;
  readonly title: string;
}

export function masteryOf(catalog: Catalog, progress: Progress): Mastery {
  const memory = progress.digest(memoryDigest);
  const subjects = subjectsOf(catalog);
  const path = new Path(catalog, progress);
  const tally = (done: readonly boolean[]): { done: number; total: number } => ({
    done: done.filter(Boolean).length,
    total: done.length,
  });
  const picture = {
    language: path.language,
    katas: tally(catalog.katas.map(({ id }) => progress.kataStatus(id) === 'done')),
    quizzes: tally(catalog.quizzes.map(({ id }) => progress.quizStatus(id) === 'done')),
    answers: Object.values(memory.items).reduce((sum, { asked }) => sum + asked, 0),
    due: scheduleOf(catalog, progress).due.length,
    grid: languageIds
      .flatMap((language) => drillKinds(language))
      .map((kind): Cell => {
        const { language, modifier, location, title } = kind;
        return { language, modifier, location, title, ...scoreOf(memory.items[drillItem(kind)]?.recent ?? []) };
      }),
    topics: [...new Set(subjects.flatMap(({ topics }) => topics))].map((id) => ({
      id,
      title: catalog.topicTitle(id),
      ...scoreOf(subjects.filter(({ topics }) => topics.includes(id)).flatMap((each) => evidence(each, memory))),
    })),
    misconceptions: Object.entries(memory.misconceptions)
      .filter(([, left]) => left > 0)
      .sort(([, a], [, b]) => b - a)
      .map(([id]) => ({ id, ...(catalog.misconception(id) ?? { belief: id, truth: '' }) })),
  };
  return { ...picture, next: advise(picture, catalog, path) };
}

/** A fixed question can be learnt by heart, so only its last answer counts. Each drill is new, so several do. */
function evidence({ kind, item }: Subject, { items }: Memory): readonly boolean[] {
  const recent = items[item]?.recent ?? [];
  return kind === 'question' ? recent.slice(-1) : recent;
}

function scoreOf(results: readonly boolean[]): Score {
  return { right: results.filter(Boolean).length, total: results.length };
}

function advise({ due, grid, language }: Omit<Mastery, 'next'>, catalog: Catalog, path: Path): Mastery['next'] {
  const drill = (which: LanguageId): string => `encap-kata drill${which === 'java' ? '' : ` --language ${which}`}`;
  if (due > 0)
    return { advice: `Review the ${count(due, 'item that is', 'items that are')} due`, command: 'encap-kata review' };
  const [weak] = grid
    .filter(({ right, total }) => total >= 2 && right / total < 0.6)
    .sort((a, b) => a.right / a.total - b.right / b.total);
  if (weak) return { advice: `Drill your weakest spot (${weak.title})`, command: drill(weak.language) };
  const step = path.next();
  if (!step) return { advice: 'The path is done. Keep sharp with a drill', command: drill(language) };
  const { title } = step.item;
  if (step.kind === 'lesson') return { advice: `Read the lesson "${title}"`, command: 'encap-kata' };
  const [verb, command] = step.kind === 'quiz' ? ['Take the quiz', 'quiz'] : ['Solve the kata', 'watch'];
  return { advice: `${verb} "${title}"`, command: `encap-kata ${command} ${catalog.shortId(step.item)}` };
}

export function topicsOf(catalog: Catalog): string[] {
  return [...new Set([...subjectsOf(catalog), ...catalog.katas].flatMap(({ topics }) => topics))];
}

/** A topic's answers and katas, and the quizzes that ask about it. */
export function scopeOfTopic(catalog: Catalog, topic: string): Scope {
  const items = new Set(subjectsOf(catalog).flatMap(({ item, topics }) => (topics.includes(topic) ? [item] : [])));
  const katas = catalog.katas.filter(({ topics }) => topics.includes(topic));
  const quizzes = catalog.quizzes.filter((quiz) => quiz.questions.some((each) => items.has(questionItem(quiz, each))));
  return {
    answer: (item) => items.has(item),
    kata: (id) => katas.some((kata) => kata.id === id),
    quiz: (id) => quizzes.some((quiz) => quiz.id === id),
    lesson: () => false,
  };
}
