import { languageAfter, languages } from '../../engines/index.ts';
import { count } from '../../platform/english.ts';
import type { Step } from '../../progress/index.ts';
import { scheduleOf } from '../../quiz/schedule.ts';
import type { Binding, Host, Room, Screen, View } from '../screen.ts';
import { bar, stack, wrap } from '../text/layout.ts';
import { describeStep } from '../text/status-text.ts';
import { style } from '../text/style.ts';
import { Cursor } from './cursor.ts';

/** Every other screen is loaded on first use, to keep the first frame quick. */
const screens = (): Promise<typeof import('./open.ts')> => import('./open.ts');

interface Entry {
  readonly name: string;
  readonly detail: string;
  open(): unknown;
}

export class HomeScreen implements Screen {
  readonly #host: Host;
  readonly #cursor = new Cursor(() => this.#entries().length);
  /** Kept between a view and the next key, as making them goes through all of the learner's progress. */
  #shown: readonly Entry[] | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  view({ width }: Room): View {
    const { path } = this.#host;
    this.#shown = undefined;
    const steps = path.stepsIn();
    const done = steps.filter((step) => path.status(step) === 'done').length;
    const intro = wrap('Learn encapsulation by doing it. The real compiler is the judge.', width);
    const menu = this.#entries().map(({ name, detail }, index) => {
      const padded = name.padEnd(11);
      const title = index === this.#cursor.index ? style.strong(padded) : padded;
      return `${this.#cursor.pointer(index)}${style.faint(String(index + 1))}  ${title}${detail}`;
    });
    const row = intro.length + 1 + this.#cursor.index;
    return {
      title: 'encap-kata',
      status: `${languages[path.language].title} path · ${done} of ${steps.length} · ${bar(done, steps.length, 10)}`,
      body: stack(intro, menu),
      focus: [row, row + 1],
    };
  }

  bindings(): Binding[] {
    const open = (): unknown => this.#entries()[this.#cursor.index]?.open();
    return [
      { keys: ['enter'], word: 'open', does: 'Open the chosen line', run: open },
      this.#cursor.arrows(),
      this.#cursor.digits('pick', 'Open that line', open),
    ];
  }

  #entries(): readonly Entry[] {
    this.#shown ??= this.#makeEntries();
    return this.#shown;
  }

  #makeEntries(): Entry[] {
    const host = this.#host;
    const { catalog, progress, path } = host;
    const { language } = path;
    const other = languageAfter(language);
    const next = path.next();
    const due = scheduleOf(catalog, progress).due.length;
    const tally = (kind: Step['kind']): string => {
      const steps = path.steps.filter((step) => step.kind === kind);
      return `${steps.filter((step) => path.status(step) === 'done').length} of ${steps.length} done`;
    };
    const entry = (
      name: string,
      detail: string,
      make: (all: Awaited<ReturnType<typeof screens>>) => Screen | Promise<Screen>,
    ): Entry => ({
      name,
      detail,
      open: async () => host.push(await make(await screens())),
    });
    const { faint } = style;
    return [
      entry('Continue', next ? describeStep(next) : 'The path is done. Keep sharp with a drill', (all) =>
        next ? all.openStep(host, next) : all.openDrill(host),
      ),
      entry('Course', faint('Every chapter. Nothing is locked'), (all) => all.courseList(host)),
      entry('Katas', faint(tally('kata')), (all) => all.stepList(host, 'kata')),
      entry('Quizzes', faint(tally('quiz')), (all) => all.stepList(host, 'quiz')),
      entry('Review', due > 0 ? style.accent(`${count(due, 'item')} due today`) : faint('Nothing is due'), (all) =>
        all.openReview(host),
      ),
      entry('Drill', faint('Endless questions that find your weak spots'), (all) => all.openDrill(host)),
      entry('Exam', faint('A timed, mixed round'), (all) => all.examCover(host)),
      entry('Progress', faint('What you know, and what to do next'), (all) => all.masteryPage(host)),
      {
        name: 'Language',
        detail: faint(`Switch to the ${languages[other].title} path`),
        open: () => {
          this.#cursor.moveTo(0);
          return progress.chooseLanguage(other);
        },
      },
    ];
  }
}
