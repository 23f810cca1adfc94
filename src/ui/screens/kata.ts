import { join } from 'node:path';
import { languages } from '../../engines/index.ts';
import type { Judgement, KataSession, LiveEvent, LiveRun } from '../../kata/index.ts';
import { readDebrief, readTask } from '../../pack/index.ts';
import type { Binding, Host, Room, Screen, View } from '../screen.ts';
import { bar, label, shortPath, widthOf } from '../text/layout.ts';
import { style } from '../text/style.ts';
import { checklistInALine, faultsOf } from '../text/verdict-text.ts';
import { judgementIn, type KataState, kataBody, type Panel } from './kata-view.ts';
import { openEditor } from './open-editor.ts';
import type { Onward } from './round.ts';

/** A verdict usually comes sooner than this, and saying "checking" first would only flicker. */
const slowRunMs = 250;
const firstFault: Panel = { kind: 'verdict', fault: 0 };

/** One kata under the watcher. */
export class KataScreen implements Screen {
  readonly #host: Host;
  readonly #onward: Onward;
  readonly #live: LiveRun;
  #state: KataState;
  #verdicts = 0;
  #run: { readonly timer: NodeJS.Timeout; slow: boolean } | undefined;

  constructor(host: Host, session: KataSession, onward: Onward) {
    const { kata } = session;
    this.#host = host;
    this.#onward = onward;
    const panel: Panel = host.progress.kataStatus(kata.id) === 'new' ? { kind: 'intro' } : firstFault;
    this.#state = { session, task: readTask(kata), debrief: readDebrief(kata), latest: { kind: 'running' }, panel };
    this.#live = session.watch((event) => this.#onEvent(event));
  }

  close(): void {
    clearTimeout(this.#run?.timer);
    this.#live.close();
  }

  view(room: Room): View {
    const { catalog, progress } = this.#host;
    const { session, panel } = this.#state;
    const { kata } = session;
    const kin =
      catalog.packs
        .find(({ katas }) => katas.includes(kata))
        ?.katas.filter(({ language }) => language === kata.language) ?? [];
    const done = kin.filter(({ id }) => progress.kataStatus(id) === 'done').length;
    const verdict = judgementIn(this.#state)?.verdict;
    const path = shortPath(join(session.workspace.folder, this.#place().file ?? ''));
    const shownPath = widthOf(path) > room.width ? `…${path.slice(1 - room.width)}` : path;
    return {
      title: label(kata.title),
      status: `${languages[kata.language].title} · ${kin.indexOf(kata) + 1} of ${kin.length} · ${bar(done, kin.length, 10)}`,
      subtitle: verdict && !this.#showsVerdict() ? checklistInALine(verdict) : style.accent(shownPath),
      page: panel.kind === 'verdict' ? `${panel.fault} ${this.#verdicts}` : panel.kind,
      corner: style.faint(this.#run?.slow ? 'checking…' : verdict ? `${verdict.ms} ms` : ''),
      ...kataBody(this.#state, room),
    };
  }

  bindings(): Binding[] {
    const { solved, latest, panel } = this.#state;
    const onward = this.#onward();
    const toggle = (kind: 'task' | 'checks' | 'diagram') => (): void =>
      this.#show(panel.kind === kind ? firstFault : { kind });
    const unless = (hidden: unknown, word: string): string | undefined => (hidden ? undefined : word);
    const stuck = latest.kind === 'missing' || latest.kind === 'trouble';
    const own: Binding[] = [
      {
        keys: ['t'],
        word: unless(solved || stuck || panel.kind === 'intro' || panel.kind === 'task', 'task'),
        does: 'Read the task',
        run: toggle('task'),
      },
      {
        keys: ['e'],
        word: unless(stuck, 'edit'),
        does: 'Open your editor at the line to fix',
        run: () => this.#edit(),
      },
      {
        keys: ['h'],
        word: unless(solved || stuck, panel.kind === 'hints' ? 'next hint' : 'hint'),
        does: 'Get a hint; again for the next',
        run: () => this.#hint(),
      },
      { keys: ['d'], word: unless(stuck, 'demo'), does: 'Run the demo program on your code', run: () => this.#demo() },
      {
        keys: ['u'],
        word: unless(stuck, 'diagram'),
        does: 'See your classes as a UML diagram',
        run: toggle('diagram'),
      },
      {
        keys: ['c'],
        word: unless(stuck, 'checks'),
        does: 'List every check, and all that your code printed',
        run: toggle('checks'),
      },
      { keys: ['r'], word: 'rerun', does: 'Check again now', run: () => this.#live.rerun() },
      { keys: ['x'], word: 'reset', does: 'Back up your files, then start over', run: () => this.#reset() },
      {
        keys: ['s'],
        word: unless(stuck, 'solution'),
        does: 'Compare your code with the model solution',
        run: () => this.#solution(),
      },
      {
        keys: ['right', 'left'],
        shown: '← →',
        does: 'Step through the things to fix',
        run: (key) => this.#step(key === 'left' ? -1 : 1),
      },
    ];
    if (onward && solved)
      own.unshift({ keys: ['enter', 'n'], word: 'go on', does: 'Go on to the next step', run: onward.go });
    else if (onward) own.push({ keys: ['n'], word: 'skip', does: 'Skip to the next step for now', run: onward.go });
    if (panel.kind === 'intro' && !solved) {
      own.unshift({
        keys: ['enter'],
        word: 'what to fix',
        does: 'See the first thing to fix',
        run: () => this.#show(firstFault),
      });
    }
    if (this.#showsVerdict()) return own;
    return [
      { keys: ['q', 'escape', 'enter'], word: 'close', does: 'Back to the verdict', run: () => this.#show(firstFault) },
      ...own,
    ];
  }

  #onEvent(event: LiveEvent<Judgement>): void {
    clearTimeout(this.#run?.timer);
    this.#run = undefined;
    if (event.kind === 'running') {
      const run = {
        slow: false,
        timer: setTimeout(() => {
          run.slow = true;
          this.#host.redraw();
        }, slowRunMs),
      };
      this.#run = run;
      return;
    }
    const { session, panel } = this.#state;
    const passed = event.kind === 'result' && event.result.verdict.status === 'pass';
    const solved = passed
      ? { diff: session.solutionDiff(event.result.sources), next: this.#onward()?.title }
      : undefined;
    // The first verdict does not take the learner from what they are reading. Nor does any, from a panel that follows saves.
    const stay =
      this.#verdicts++ === 0 ||
      (!passed && event.kind === 'result' && (panel.kind === 'diagram' || panel.kind === 'checks'));
    this.#state = { ...this.#state, latest: event, solved, panel: stay ? panel : firstFault };
    this.#host.redraw();
  }

  #showsVerdict(): boolean {
    return this.#state.panel.kind === 'verdict' || this.#state.panel.kind === 'intro';
  }

  #show(panel: Panel): void {
    this.#state = { ...this.#state, panel };
  }

  #step(by: number): void {
    const { panel } = this.#state;
    const verdict = judgementIn(this.#state)?.verdict;
    const total = verdict ? faultsOf(verdict).length : 0;
    this.#show(
      panel.kind === 'verdict' && total > 0
        ? { kind: 'verdict', fault: (panel.fault + by + total) % total }
        : firstFault,
    );
  }

  /** The line to fix, or else the kata's main file. */
  #place(): { readonly file: string | undefined; readonly line: number } {
    const { panel, session } = this.#state;
    const judgement = judgementIn(this.#state);
    const check = judgement && faultsOf(judgement.verdict)[panel.kind === 'verdict' ? panel.fault : 0]?.check;
    if (check?.file) return { file: check.file, line: check.line ?? 1 };
    return { file: session.mainFile(judgement?.sources), line: 1 };
  }

  async #edit(): Promise<void> {
    const { file, line } = this.#place();
    if (file) await openEditor(this.#host, join(this.#state.session.workspace.folder, file), line);
  }

  async #hint(): Promise<void> {
    const { session, panel } = this.#state;
    // Coming back to the hints shows those already given, without spending another.
    const reread = panel.kind !== 'hints' && session.hintsShown.length > 0;
    if (reread || (await session.revealHint())) this.#show({ kind: 'hints' });
    else
      this.#host.tell(
        `There are no ${session.hintsShown.length > 0 ? 'more ' : ''}hints. Press s if you want the solution.`,
      );
  }

  #demo(): void {
    const running: Panel = { kind: 'demo' };
    this.#show(running);
    void this.#state.session
      .runDemo()
      .catch((error: Error) => error)
      .then((run) => {
        if (this.#state.panel === running) this.#show({ kind: 'demo', run });
        this.#host.redraw();
      });
  }

  #solution(): void {
    const { session } = this.#state;
    const show = (): void => this.#show({ kind: 'solution', diff: session.solutionDiff() });
    if (session.passed) show();
    else this.#host.confirm('You have not solved this yet. Show the solution anyway?', show);
  }

  #reset(): void {
    const reset = (): void => {
      const backup = this.#state.session.workspace.reset();
      this.#live.rerun();
      this.#host.tell(
        backup ? `Started over. Your files are backed up in ${shortPath(backup)}` : 'The starter is back.',
      );
    };
    if (this.#state.latest.kind === 'missing') reset();
    else this.#host.confirm('Start this kata over? Your files are backed up first.', reset);
  }
}
