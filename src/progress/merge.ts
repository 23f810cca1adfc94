import type { Answer, KataRecord, QuizRecord, Score, State } from './state.ts';

/** Everything that either knows. Both hold all their answers inline. Merging the same state twice changes nothing. */
export function merge(ours: State, theirs: State): State {
  return {
    ...ours,
    language: ours.language ?? theirs.language,
    place: ours.place ?? theirs.place,
    katas: mergeMaps(ours.katas, theirs.katas, mergeKata),
    quizzes: mergeMaps(ours.quizzes, theirs.quizzes, mergeQuiz),
    lessons: mergeMaps(ours.lessons, theirs.lessons, (a, b) => earlier(a, b) ?? a),
    answers: mergeAnswers(ours.answers, theirs.answers),
  };
}

export function betterScore(a: Score | undefined, b: Score | undefined): Score | undefined {
  return a && b ? (b.right * a.total > a.right * b.total ? b : a) : (a ?? b);
}

function mergeMaps<T>(
  ours: Readonly<Record<string, T>>,
  theirs: Readonly<Record<string, T>>,
  both: (a: T, b: T) => T,
): Record<string, T> {
  const merged = new Map(Object.entries(ours));
  for (const [id, value] of Object.entries(theirs)) {
    const own = merged.get(id);
    merged.set(id, own === undefined ? value : both(own, value));
  }
  return Object.fromEntries(merged);
}

function earlier(a: string | undefined, b: string | undefined): string | undefined {
  return a && b ? (Date.parse(b) < Date.parse(a) ? b : a) : (a ?? b);
}

function mergeKata(a: KataRecord, b: KataRecord): KataRecord {
  return {
    startedAt: earlier(a.startedAt, b.startedAt),
    passedAt: earlier(a.passedAt, b.passedAt),
    hints: Math.max(a.hints ?? 0, b.hints ?? 0) || undefined,
  };
}

function mergeQuiz(a: QuizRecord, b: QuizRecord): QuizRecord {
  const round = [...new Map([...(b.round ?? []), ...(a.round ?? [])])];
  return { round: round.length > 0 ? round : undefined, best: betterScore(a.best, b.best) };
}

/** Two answers in one store may be alike to the millisecond, so copies are counted rather than merely noticed. */
function mergeAnswers(ours: readonly Answer[], theirs: readonly Answer[]): Answer[] {
  const identity = ({ item, at, right }: Answer): string => `${item} ${at} ${right}`;
  const unmatched = new Map<string, number>();
  for (const answer of ours) unmatched.set(identity(answer), (unmatched.get(identity(answer)) ?? 0) + 1);
  const added = theirs.filter((answer) => {
    const copies = unmatched.get(identity(answer)) ?? 0;
    unmatched.set(identity(answer), copies - 1);
    return copies <= 0;
  });
  return [...ours, ...added]
    .map((answer) => ({ answer, time: Date.parse(answer.at) }))
    .sort((a, b) => a.time - b.time)
    .map(({ answer }) => answer);
}
