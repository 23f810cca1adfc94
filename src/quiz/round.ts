import type { Option } from '../pack/index.ts';
import type { Progress, Score } from '../progress/index.ts';
import type { Ask, Result } from './ask.ts';
import { Shuffler } from './shuffler.ts';

export interface Plan {
  readonly title: string;
  /** Drawn one at a time, so that a drill can follow the last answer. */
  readonly asks: Iterator<Ask>;
  /** Infinite for a drill with no count. */
  readonly total: number;
  /** For a quiz: its id, and the part of the round that was done before. */
  readonly quiz?: { readonly id: string; readonly earlier: readonly Result[] };
  /** For an exam, which holds feedback back: how much time is left. */
  readonly msLeft?: () => number;
}

/** One sitting of a quiz, drill, review or exam. */
export class Round {
  readonly #plan: Plan;
  readonly #progress: Progress;
  readonly #results: Result[];
  #current: Ask | undefined;
  #msLeftAtEnd: number | undefined;

  constructor(plan: Plan, progress: Progress) {
    this.#plan = plan;
    this.#progress = progress;
    this.#results = [...(plan.quiz?.earlier ?? [])];
    this.#advance();
  }

  get title(): string {
    return this.#plan.title;
  }

  get total(): number {
    return this.#plan.total;
  }

  /** Undefined once the round is over. */
  get current(): Ask | undefined {
    return this.#current;
  }

  get results(): readonly Result[] {
    return this.#results;
  }

  get missed(): Result[] {
    return this.#results.filter(({ right }) => !right);
  }

  get score(): Score {
    return { right: this.#results.length - this.missed.length, total: this.#results.length };
  }

  get isResumable(): boolean {
    return this.#plan.quiz !== undefined;
  }

  /** Undefined unless it is an exam. It stands still once the exam is over. */
  get msLeft(): number | undefined {
    return this.#msLeftAtEnd ?? this.#plan.msLeft?.();
  }

  /** Resolves once the answer is stored. An answer that comes after an exam's time ends it, and does not count. */
  async answer(chosen: readonly number[]): Promise<Result | undefined> {
    if (this.msLeft === 0) this.end();
    const ask = this.#current;
    if (!ask) return undefined;
    const { options, id } = ask.question;
    const right = options.every(({ correct = false }, index) => correct === chosen.includes(index));
    const fell = misconceptionsIn(options.filter((_, index) => chosen.includes(index)));
    const avoided = right ? misconceptionsIn(options) : undefined;
    const { quiz } = this.#plan;
    const saves = [
      this.#progress.recordAnswer({ item: ask.item, right, fell, avoided }, quiz && { quiz: quiz.id, question: id }),
    ];
    const result = { ...ask, chosen, right };
    this.#results.push(result);
    // Asked for in the same turn, the last answer and the score reach the disk in one write.
    if (quiz && this.#results.length >= this.total) saves.push(this.#progress.endRound(quiz.id, this.score));
    await Promise.all(saves);
    this.#advance();
    return result;
  }

  /** Stops early. An exam's remaining questions count as missed, but are not held against the learner's mastery. */
  end(): void {
    while (this.#current && this.msLeft !== undefined) {
      this.#results.push({ ...this.#current, chosen: [], right: false });
      this.#advance();
    }
    this.#current = undefined;
  }

  retryMissed(): Round {
    const shuffler = new Shuffler();
    const asks = this.missed.map(({ item, question }) => shuffler.ask(item, question));
    const title = `${this.title.replace(/: retry$/, '')}: retry`;
    return new Round({ title, asks: asks.values(), total: asks.length }, this.#progress);
  }

  scoreByTopic(): Map<string, Score> {
    const scores = new Map<string, Score>();
    for (const { question, right } of this.#results) {
      const topic = question.topics?.[0] ?? 'other';
      const before = scores.get(topic) ?? { right: 0, total: 0 };
      scores.set(topic, { right: before.right + Number(right), total: before.total + 1 });
    }
    return scores;
  }

  #advance(): void {
    this.#current = this.#results.length < this.total ? this.#plan.asks.next().value : undefined;
    if (!this.#current) this.#msLeftAtEnd = this.msLeft;
  }
}

function misconceptionsIn(options: readonly Option[]): string[] | undefined {
  const ids = new Set(options.flatMap(({ correct, misconception }) => (correct ? [] : (misconception ?? []))));
  return ids.size > 0 ? [...ids] : undefined;
}
