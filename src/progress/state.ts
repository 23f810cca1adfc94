import { type LanguageId, languageIds } from '../engines/index.ts';

/** Raise it only together with a migration in `parseState`, and a fixture of the old format. */
export const progressFormat = 1;

/** Every time is a `localTimestamp`. Every id has a `/` in it, so none can be taken for `constructor` and its kin. */
export interface State {
  readonly format: typeof progressFormat;
  readonly language?: LanguageId;
  /** The step that was opened last, as `kind:id`. */
  readonly place?: string;
  readonly katas: Readonly<Record<string, KataRecord>>;
  readonly quizzes: Readonly<Record<string, QuizRecord>>;
  /** When each chapter's lesson was read. */
  readonly lessons: Readonly<Record<string, string>>;
  /** The files that hold older answers, oldest first. They keep this file small, so that saving stays quick. */
  readonly history: readonly string[];
  readonly answers: readonly Answer[];
}

export interface KataRecord {
  readonly startedAt?: string;
  readonly passedAt?: string;
  readonly hints?: number;
}

export interface QuizRecord {
  /** The unfinished round: for each question answered so far, whether it was right. */
  readonly round?: readonly (readonly [question: string, right: boolean])[];
  readonly best?: Score;
}

export interface Score {
  readonly right: number;
  readonly total: number;
}

export interface Answer {
  /** `pack/quiz/question`, or `drill:` and a drill kind. */
  readonly item: string;
  readonly at: string;
  readonly right: boolean;
  /** Misconceptions that the chosen options stand for. */
  readonly fell?: readonly string[];
  /** Those that were on offer in a question answered right. */
  readonly avoided?: readonly string[];
}

export const emptyState: State = {
  format: progressFormat,
  katas: {},
  quizzes: {},
  lessons: {},
  history: [],
  answers: [],
};

export type Parsed = State | 'newer' | 'damaged';

// Checked by hand: a schema library would double the time that `list` takes.
type Test = (value: unknown) => boolean;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText: Test = (value) => typeof value === 'string';
const isFlag: Test = (value) => typeof value === 'boolean';
const isCount: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
const isTime: Test = (value) =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value) && !Number.isNaN(Date.parse(value));
const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const mapOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
const shape = (tests: Readonly<Record<string, Test>>): Test => {
  const entries = Object.entries(tests);
  return (value) => isObject(value) && entries.every(([key, test]) => test(value[key]));
};

const hasShape = shape({
  format: (value) => value === progressFormat,
  language: maybe((value) => languageIds.some((id) => id === value)),
  place: maybe(isText),
  katas: mapOf(shape({ startedAt: maybe(isTime), passedAt: maybe(isTime), hints: maybe(isCount) })),
  quizzes: mapOf(
    shape({
      round: maybe(listOf((pair) => Array.isArray(pair) && isText(pair[0]) && isFlag(pair[1]))),
      best: maybe(shape({ right: isCount, total: isCount })),
    }),
  ),
  lessons: mapOf(isTime),
  history: listOf((name) => typeof name === 'string' && /^[0-9a-f]+$/.test(name)),
  answers: listOf(
    shape({ item: isText, at: isTime, right: isFlag, fell: maybe(listOf(isText)), avoided: maybe(listOf(isText)) }),
  ),
});

export function parseState(text: string): Parsed {
  try {
    const value = JSON.parse(text);
    if (value.format > progressFormat) return 'newer';
    return hasShape(value) ? value : 'damaged';
  } catch {
    return 'damaged';
  }
}
