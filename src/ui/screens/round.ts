import { isSelectAll, type Result, type Round } from '../../quiz/index.ts';
import type { Binding, Host, Room, Screen, View } from '../screen.ts';
import { bar, label, stack, wrap } from '../text/layout.ts';
import { feedbackLines, minutesAndSeconds, optionLines, questionLines, summaryLines } from '../text/question-text.ts';
import { style } from '../text/style.ts';
import { compilerBindings } from './ask-compiler.ts';
import { Cursor } from './cursor.ts';
import { proseWidth } from './page.ts';

/** Where the learner can go from here, if anywhere. Asked late, as finishing this step changes the answer. */
export type Onward = () => { readonly title: string; go(): Promise<void> } | undefined;

type Phase =
  | { readonly kind: 'asking'; readonly ticked: ReadonlySet<number> }
  | { readonly kind: 'feedback'; readonly result: Result }
  | { readonly kind: 'summary' }
  | { readonly kind: 'mistake'; readonly index: number };

/** A quiz, drill, review or exam, from its first question to its summary. */
export class RoundScreen implements Screen {
  readonly #host: Host;
  readonly #round: Round;
  readonly #onward: Onward;
  readonly #cursor = new Cursor(() => this.#round.current?.question.options.length ?? 0);
  readonly #ticker: NodeJS.Timeout | undefined;
  #phase: Phase = { kind: 'summary' };
  #storing = false;

  constructor(host: Host, round: Round, onward: Onward) {
    this.#host = host;
    this.#round = round;
    this.#onward = onward;
    this.#moveOn();
    if (round.msLeft !== undefined) this.#ticker = setInterval(() => this.#tick(), 1000);
    if (round.results.length > 0) host.tell(`Going on from question ${round.results.length + 1}, where you left off.`);
  }

  close(): void {
    clearInterval(this.#ticker);
  }

  view(room: Room): View {
    const round = this.#round;
    const phase = this.#phase;
    const title = label(round.title);
    const { width } = room;
    if (phase.kind === 'asking') return { title, ...this.#askingView(phase.ticked, room) };
    const result = this.#shownResult();
    if (!result) {
      const onward = this.#onward();
      const body = stack(
        summaryLines(round, this.#host.catalog, proseWidth(room)),
        onward && wrap(`Up next: ${onward.title}`, width),
      );
      return { title, status: 'Summary', page: 'summary', body };
    }
    const question = questionLines(result.question, width, room.height - result.question.options.length - 1);
    const body = stack(question, feedbackLines(result, this.#host.catalog, proseWidth(room)));
    const status =
      phase.kind === 'mistake'
        ? `Mistake ${phase.index + 1} of ${round.missed.length}`
        : this.#position(round.results.length);
    return { title, status, page: `feedback ${status}`, body, focus: [question.length + 1, body.length] };
  }

  bindings(): Binding[] {
    const phase = this.#phase;
    if (phase.kind === 'asking') return [...this.#askingBindings(phase.ticked), ...this.#leaving()];
    if (phase.kind === 'summary') return this.#summaryBindings();
    const result = this.#shownResult();
    const compiler = result ? compilerBindings(this.#host, result.question) : [];
    if (phase.kind === 'feedback') {
      return [
        { keys: ['enter', 'n'], word: 'next', does: 'Go on', run: () => this.#moveOn() },
        ...compiler,
        ...this.#leaving(),
      ];
    }
    return [
      {
        keys: ['enter', 'right', 'n'],
        word: 'next',
        does: 'The next mistake',
        run: () => this.#walkTo(phase.index + 1),
      },
      {
        keys: ['left', 'p'],
        shown: '←',
        word: 'previous',
        does: 'The one before',
        run: () => this.#walkTo(phase.index - 1),
      },
      ...compiler,
      { keys: ['q', 'escape'], word: 'summary', does: 'Back to the summary', run: () => this.#walkTo(-1) },
    ];
  }

  #askingView(ticked: ReadonlySet<number>, room: Room): Omit<View, 'title'> {
    const { current, results } = this.#round;
    if (!current) return { body: [] };
    const { question } = current;
    const digits = String(question.options.length).length;
    const options = question.options.map((option, index) => {
      const box = isSelectAll(question) ? `[${ticked.has(index) ? 'x' : ' '}] ` : '';
      const lead = `${this.#cursor.pointer(index)}${String(index + 1).padStart(digits)}  ${box}`;
      const lines = optionLines(option, lead, proseWidth(room));
      return index === this.#cursor.index ? lines.map(style.strong) : lines;
    });
    const body = questionLines(question, room.width, room.height - options.flat().length - 1);
    const shared = { status: this.#position(results.length + 1), page: `question ${results.length}` };
    if (options.flat().length <= room.height * 0.6) return { ...shared, body, pinned: options.flat() };
    // Options this tall would leave no room for the question, so they scroll with it.
    const upTo = (index: number): number => body.length + 1 + options.slice(0, index).flat().length;
    const { index } = this.#cursor;
    return { ...shared, body: stack(body, options.flat()), focus: [index === 0 ? 0 : upTo(index), upTo(index + 1)] };
  }

  #askingBindings(ticked: ReadonlySet<number>): Binding[] {
    const cursor = this.#cursor;
    const question = this.#round.current?.question;
    if (!question || !isSelectAll(question)) {
      return [
        cursor.digits('choose', 'Choose that option'),
        cursor.arrows(),
        {
          keys: ['enter'],
          word: 'answer',
          does: 'Answer with the chosen option',
          run: () => this.#answer([cursor.index]),
        },
      ];
    }
    const toggle = (): void => {
      const { index } = cursor;
      this.#phase = {
        kind: 'asking',
        ticked: new Set(ticked.has(index) ? [...ticked].filter((each) => each !== index) : [...ticked, index]),
      };
    };
    const submit = (): unknown =>
      ticked.size > 0
        ? this.#answer([...ticked])
        : this.#host.tell('Tick at least one option first, with its digit or with space.');
    return [
      cursor.digits('tick', 'Tick or untick that option', toggle),
      { keys: [' ', 'x'], word: 'tick', does: 'Tick or untick the chosen option', run: toggle },
      cursor.arrows(),
      { keys: ['enter'], word: 'answer', does: 'Answer with the ticked options', run: submit },
    ];
  }

  #summaryBindings(): Binding[] {
    const host = this.#host;
    const onward = this.#onward();
    const goOn: Binding = {
      keys: ['enter'],
      word: onward ? 'go on' : 'done',
      does: 'Go on',
      run: () => (onward ? onward.go() : host.back()),
    };
    if (this.#round.missed.length === 0) return [goOn];
    const retry = (): void => host.replace(new RoundScreen(host, this.#round.retryMissed(), this.#onward));
    return [
      { keys: ['r'], word: 'retry missed', does: 'Try the missed questions again', run: retry },
      {
        keys: ['w'],
        word: 'walk through mistakes',
        does: 'See each mistake, with the reasons',
        run: () => this.#walkTo(0),
      },
      goOn,
    ];
  }

  /** A quiz is simply left, and resumed later. Any other round ends with its summary. */
  #leaving(): Binding[] {
    const round = this.#round;
    if (round.isResumable || round.results.length === 0) return [];
    const finish = (): void => {
      round.end();
      this.#moveOn();
    };
    const run = (): void =>
      round.msLeft === undefined
        ? finish()
        : this.#host.confirm('Hand the exam in now? The rest count as missed.', finish);
    return [{ keys: ['q', 'escape'], word: 'finish', does: 'Stop here, and see the summary', run }];
  }

  async #answer(chosen: readonly number[]): Promise<void> {
    this.#storing = true;
    const result = await this.#round.answer(chosen);
    this.#storing = false;
    if (result && this.#round.msLeft === undefined) this.#phase = { kind: 'feedback', result };
    else this.#moveOn();
  }

  #moveOn(): void {
    this.#cursor.moveTo(0);
    this.#phase = this.#round.current ? { kind: 'asking', ticked: new Set() } : { kind: 'summary' };
    if (!this.#round.current) this.close();
  }

  #walkTo(index: number): void {
    this.#phase = this.#round.missed[index] ? { kind: 'mistake', index } : { kind: 'summary' };
  }

  #shownResult(): Result | undefined {
    const phase = this.#phase;
    return phase.kind === 'feedback'
      ? phase.result
      : phase.kind === 'mistake'
        ? this.#round.missed[phase.index]
        : undefined;
  }

  #tick(): void {
    if (this.#storing) return;
    if (this.#round.msLeft === 0) {
      this.#round.end();
      this.#moveOn();
    }
    this.#host.redraw();
  }

  #position(number: number): string {
    const { total, msLeft, score, results } = this.#round;
    if (!Number.isFinite(total)) return `Question ${number} · ${score.right} of ${score.total} right`;
    const clock = msLeft === undefined ? '' : `${minutesAndSeconds(msLeft)} left · `;
    return `${clock}${number} of ${total} · ${bar(results.length, total, 10)}`;
  }
}
