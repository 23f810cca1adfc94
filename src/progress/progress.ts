import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LanguageId } from '../engines/index.ts';
import { dataFolder } from '../platform/places.ts';
import { type Clock, dayOf, fileStamp, localTimestamp, systemClock } from '../platform/time.ts';
import { UserError } from '../platform/user-error.ts';
import { type Digest, History } from './history.ts';
import { betterScore, merge } from './merge.ts';
import { type Answer, type KataRecord, parseState, type QuizRecord, type Score, type State } from './state.ts';
import { type Change, Store, type Warn } from './store.ts';

export type Status = 'new' | 'started' | 'done';

/** What a reset forgets. */
export interface Scope {
  kata(id: string): boolean;
  quiz(id: string): boolean;
  lesson(id: string): boolean;
  answer(item: string): boolean;
}

/** All that is remembered of the learner. A method's promise resolves once its change is on disk, or was warned of. */
export class Progress {
  readonly #folder: string;
  readonly #store: Store;
  readonly #history: History;
  readonly #clock: Clock;
  #digested: { readonly state: State; readonly by: object; readonly value: unknown } | undefined;

  private constructor(folder: string, store: Store, history: History, clock: Clock) {
    this.#folder = folder;
    this.#store = store;
    this.#history = history;
    this.#clock = clock;
  }

  static async open(warn: Warn, clock: Clock = systemClock, folder: string = dataFolder()): Promise<Progress> {
    const history = new History(folder, warn);
    return new Progress(folder, await Store.open(folder, warn, (state) => history.shelve(state)), history, clock);
  }

  get today(): string {
    return dayOf(this.#now());
  }

  get language(): LanguageId | undefined {
    return this.#store.state.language;
  }

  get place(): string | undefined {
    return this.#store.state.place;
  }

  kataStatus(id: string): Status {
    const record = this.#store.state.katas[id];
    return record?.passedAt ? 'done' : record?.startedAt ? 'started' : 'new';
  }

  quizStatus(id: string): Status {
    const { best, round } = this.quiz(id);
    return best ? 'done' : round ? 'started' : 'new';
  }

  quiz(id: string): QuizRecord {
    return this.#store.state.quizzes[id] ?? {};
  }

  hasRead(chapter: string): boolean {
    return Object.hasOwn(this.#store.state.lessons, chapter);
  }

  hintsShown(kata: string): number {
    return this.#store.state.katas[kata]?.hints ?? 0;
  }

  digest<T>(digest: Digest<T>): T {
    const { state } = this.#store;
    if (this.#digested?.state !== state || this.#digested.by !== digest) {
      this.#digested = { state, by: digest, value: this.#history.digest(state, digest) };
    }
    return this.#digested.value as T;
  }

  chooseLanguage(language: LanguageId): Promise<void> {
    return this.#update((state) => ({ ...state, language, place: undefined }));
  }

  visit(place: string): Promise<void> {
    return this.#update((state) => ({ ...state, place }));
  }

  readLesson(chapter: string): Promise<void> {
    const now = this.#now();
    return this.#update((state) => ({ ...state, lessons: { [chapter]: now, ...state.lessons } }));
  }

  startKata(id: string): Promise<void> {
    const now = this.#now();
    return this.#update((state) => ({
      ...withKata(state, id, (record) => ({ startedAt: now, ...record })),
      place: `kata:${id}`,
    }));
  }

  passKata(id: string): Promise<void> {
    const now = this.#now();
    return this.#update((state) => withKata(state, id, (record) => ({ ...record, passedAt: record.passedAt ?? now })));
  }

  showHints(id: string, hints: number): Promise<void> {
    return this.#update((state) => withKata(state, id, (was) => ({ ...was, hints: Math.max(hints, was.hints ?? 0) })));
  }

  /** `round` names the quiz round that the answer carries forward, if it is part of one. */
  recordAnswer(
    answer: Omit<Answer, 'at'>,
    round?: { readonly quiz: string; readonly question: string },
  ): Promise<void> {
    const stamped = { ...answer, at: this.#now() };
    return this.#update((state) => {
      const answered = { ...state, answers: [...state.answers, stamped] };
      if (!round) return answered;
      return withQuiz({ ...answered, place: `quiz:${round.quiz}` }, round.quiz, (record) => ({
        ...record,
        round: [...new Map([...(record.round ?? []), [round.question, answer.right]])],
      }));
    });
  }

  /** Ends the quiz's round. With no score, it is only given up. */
  endRound(quiz: string, score?: Score): Promise<void> {
    return this.#update((state) => withQuiz(state, quiz, ({ best }) => ({ best: betterScore(best, score) })));
  }

  export(): string {
    return exported(this.#history.unshelve(this.#store.state));
  }

  /** Merges an export in. Resolves to the number of answers that were new. */
  async import(text: string, source: string): Promise<number> {
    const theirs = parseState(text);
    if (theirs === 'newer') {
      throw new UserError(`${source} is from a newer encap-kata.`, 'Upgrade encap-kata, then import it again.');
    }
    if (theirs === 'damaged' || theirs.history.length > 0) {
      throw new UserError(
        `${source} is not a progress export, or was cut short or edited.`,
        'Make one with: encap-kata progress export FILE',
      );
    }
    let added = 0;
    await this.#updateOrFail((state) => {
      const ours = this.#history.unshelve(state);
      const merged = merge(ours, theirs);
      added = merged.answers.length - ours.answers.length;
      return merged;
    });
    return added;
  }

  /** Resolves to the backup, which `import` reads. */
  async reset(scope: Scope): Promise<string> {
    mkdirSync(join(this.#folder, 'backups'), { recursive: true });
    const backup = join(this.#folder, 'backups', `progress-${fileStamp(this.#clock())}-${process.pid}.json`);
    const without = <T>(map: Readonly<Record<string, T>>, forget: (id: string) => boolean): Record<string, T> =>
      Object.fromEntries(Object.entries(map).filter(([id]) => !forget(id)));
    await this.#updateOrFail((state) => {
      const whole = this.#history.unshelve(state);
      // Inside the change, so that the backup holds what another process saved a moment ago too.
      writeFileSync(backup, exported(whole), { flush: true });
      return {
        ...whole,
        place: undefined,
        katas: without(whole.katas, scope.kata),
        quizzes: without(whole.quizzes, scope.quiz),
        lessons: without(whole.lessons, scope.lesson),
        answers: whole.answers.filter(({ item }) => !scope.answer(item)),
      };
    });
    return backup;
  }

  /** Resolves once no save is under way. */
  settled(): Promise<void> {
    return this.#store.settled();
  }

  #now(): string {
    return localTimestamp(this.#clock());
  }

  async #update(change: Change): Promise<void> {
    await this.#store.update(change);
  }

  async #updateOrFail(change: Change): Promise<void> {
    if (await this.#store.update(change)) return;
    throw new UserError('Your progress was not changed, as it could not be saved.', 'Mend that, then try again.');
  }
}

function exported(unshelved: State): string {
  return `${JSON.stringify({ ...unshelved, history: [] })}\n`;
}

function withKata(state: State, id: string, change: (record: KataRecord) => KataRecord): State {
  return { ...state, katas: { ...state.katas, [id]: change(state.katas[id] ?? {}) } };
}

function withQuiz(state: State, id: string, change: (record: QuizRecord) => QuizRecord): State {
  return { ...state, quizzes: { ...state.quizzes, [id]: change(state.quizzes[id] ?? {}) } };
}
