import { type LanguageId, languages } from '../engines/index.ts';
import { type Catalog, type Question, type Quiz, readQuiz } from '../pack/index.ts';
import { type Clock, systemClock } from '../platform/time.ts';
import type { Progress } from '../progress/index.ts';
import { type Ask, drillItem, questionItem } from './ask.ts';
import { type Drill, type DrillKind, drills } from './drills/index.ts';
import { memoryDigest } from './memory.ts';
import { Round } from './round.ts';
import { type Subject, scheduleOf, subjectsOf } from './schedule.ts';
import { freshSeed, Shuffler } from './shuffler.ts';

export interface DrillOptions {
  readonly language: LanguageId;
  /** Without one, the drill is endless. */
  readonly count?: number;
  /** With one, everyone gets the same questions. Without, they lean toward this learner's weak kinds. */
  readonly seed?: string;
}

export interface ExamOptions {
  readonly language: LanguageId;
  readonly count?: number;
  /** One for each question, if left out. */
  readonly minutes?: number;
  readonly seed?: string;
  /** The name of the one pack to ask from. */
  readonly from?: string;
}

const roundLength = 20;

/** Makes rounds for one learner. */
export class Practice {
  readonly #catalog: Catalog;
  readonly #progress: Progress;
  readonly #clock: Clock;

  constructor(services: { readonly catalog: Catalog; readonly progress: Progress }, clock: Clock = systemClock) {
    this.#catalog = services.catalog;
    this.#progress = services.progress;
    this.#clock = clock;
  }

  /** Goes on from where an unfinished round stopped. Questions keep their written order, which teaches. */
  async quiz(quiz: Quiz, { restart, seed }: { restart?: boolean; seed?: string } = {}): Promise<Round> {
    const shuffler = new Shuffler(seed);
    const all = (await readQuiz(quiz)).questions.map((each) => shuffler.ask(questionItem(quiz, each), each));
    const saved = new Map(this.#progress.quiz(quiz.id).round);
    if (saved.size > 0 && (restart || all.every(({ question }) => saved.has(question.id)))) {
      await this.#progress.endRound(quiz.id);
      saved.clear();
    }
    const earlier = all.flatMap((ask) => {
      const right = saved.get(ask.question.id);
      return right === undefined ? [] : [{ ...ask, chosen: [], right }];
    });
    const asks = all.filter(({ question }) => !saved.has(question.id)).values();
    return new Round({ title: quiz.title, asks, total: all.length, quiz: { id: quiz.id, earlier } }, this.#progress);
  }

  drill(options: DrillOptions): Round {
    const title = `${languages[options.language].title} drill`;
    return new Round({ title, asks: this.drillAsks(options), total: options.count ?? Infinity }, this.#progress);
  }

  *drillAsks({ language, seed }: DrillOptions): Generator<Ask, void> {
    const weight = seed === undefined ? (kind: DrillKind): number => this.#weakness(kind) : undefined;
    for (const drill of drills({ language, seed: seed ?? freshSeed(), weight })) yield asAsk(drill);
  }

  async review(count: number = roundLength): Promise<Round> {
    const due = scheduleOf(this.#catalog, this.#progress).due.slice(0, count);
    const shuffler = new Shuffler();
    const asks = await this.#asksFor(shuffler.shuffled(due), shuffler, freshSeed());
    return new Round({ title: 'Review', asks: asks.values(), total: asks.length }, this.#progress);
  }

  async exam({ language, count = roundLength, minutes, seed = freshSeed(), from }: ExamOptions): Promise<Round> {
    const shuffler = new Shuffler(seed);
    const offered = subjectsOf(this.#catalog).filter(
      (subject) => !from || (subject.kind === 'question' && subject.quiz.id.startsWith(`${from}/`)),
    );
    const inLanguage = offered.filter(
      (subject) => ((subject.kind === 'drill' ? subject.drill : subject.question).language ?? language) === language,
    );
    // A pack that is all in the other language was still asked for by name.
    const fitting = inLanguage.length > 0 ? inLanguage : offered;
    const picked = spreadOverTopics(shuffler.shuffled(fitting)).slice(0, count);
    const asks = await this.#asksFor(shuffler.shuffled(picked), shuffler, seed);
    const endsAt = this.#clock().getTime() + (minutes ?? asks.length) * 60_000;
    const msLeft = (): number => Math.max(0, endsAt - this.#clock().getTime());
    return new Round({ title: 'Exam', asks: asks.values(), total: asks.length, msLeft }, this.#progress);
  }

  /** From about a sixth of an untried kind's weight, for one always right, to three times it, for one always missed. */
  #weakness(kind: DrillKind): number {
    const recent = this.#progress.digest(memoryDigest).items[drillItem(kind)]?.recent ?? [];
    const missed = recent.filter((right) => !right).length;
    return 0.05 + ((missed + 0.5) / (recent.length + 1)) ** 2;
  }

  async #asksFor(subjects: readonly Subject[], shuffler: Shuffler, seed: string): Promise<Ask[]> {
    const read = new Map<Quiz, readonly Question[]>();
    const asks: Ask[] = [];
    for (const subject of subjects) {
      if (subject.kind === 'drill') {
        const { language, id } = subject.drill;
        asks.push(asAsk(drills({ language, seed: seed + id, weight: (kind) => Number(kind.id === id) }).next().value));
        continue;
      }
      if (!read.has(subject.quiz)) read.set(subject.quiz, (await readQuiz(subject.quiz)).questions);
      const question = read.get(subject.quiz)?.find(({ id }) => id === subject.question.id);
      if (question) asks.push(shuffler.ask(subject.item, question));
    }
    return asks;
  }
}

function asAsk({ kind, question }: Drill): Ask {
  return { item: drillItem(kind), question };
}

/** One of each topic, then a second of each, and so on. */
function spreadOverTopics(subjects: readonly Subject[]): Subject[] {
  const seen = new Map<string | undefined, number>();
  return subjects
    .map((subject) => {
      const turn = seen.get(subject.topics[0]) ?? 0;
      seen.set(subject.topics[0], turn + 1);
      return { subject, turn };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ subject }) => subject);
}
