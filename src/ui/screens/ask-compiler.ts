import { join } from 'node:path';
import type { Execution, LanguageId, Sources } from '../../engines/index.ts';
import { type LiveEvent, type LiveRun, type SourceFolder, type Tried, watchScratch } from '../../kata/index.ts';
import type { Question } from '../../pack/index.ts';
import { describeFailure } from '../../platform/user-error.ts';
import { codeToTry, tryProgram, tryQuestion } from '../../quiz/index.ts';
import type { Binding, Host, Room, Screen, View } from '../screen.ts';
import { listing } from '../text/code.ts';
import { type Lines, safe, shortPath, stack, wrap } from '../text/layout.ts';
import { executionLines, trialLines } from '../text/run-text.ts';
import { style } from '../text/style.ts';
import { openEditor } from './open-editor.ts';
import { page } from './page.ts';

/** The two keys on offer after a question with code. */
export function compilerBindings(host: Host, question: Question): Binding[] {
  const { language, files } = question;
  if (!language || !files) return [];
  const scratch = (): void => host.push(new ScratchScreen(host, language, question));
  const tryIt: Binding = {
    keys: ['t'],
    word: 'try it',
    does: 'Open this code as files to change, with a watcher',
    run: scratch,
  };
  const ask = (): void => host.push(compilerPage(host, language, question, tryIt));
  return [
    { keys: ['c'], word: 'ask the compiler', does: 'See what the real compiler says of this code', run: ask },
    tryIt,
  ];
}

function compilerPage(host: Host, language: LanguageId, question: Question, tryIt: Binding): Screen {
  let body = (_width: number): Lines => ['Asking the compiler…'];
  void host.engines
    .for(language)
    .then((engine) => tryQuestion(engine, question, 'always'))
    .then(
      (trials) => (width: number) => trialLines(trials, width),
      (error) => (width: number) => wrap(safe(describeFailure(error)), width),
    )
    .then((lines) => {
      body = lines;
      host.redraw();
    });
  const close: Binding = { keys: ['enter', 'c'], does: 'Back to the question', run: () => host.back() };
  return page({ title: 'What the compiler says' }, (width) => body(width), [tryIt, close]);
}

class ScratchScreen implements Screen {
  readonly #host: Host;
  readonly #folder: SourceFolder;
  readonly #live: LiveRun;
  #latest: LiveEvent<Tried> = { kind: 'running' };

  constructor(host: Host, language: LanguageId, question: Question) {
    this.#host = host;
    const run = async (sources: Sources): Promise<Execution> => tryProgram(await host.engines.for(language), sources);
    const { folder, live } = watchScratch({ name: question.id, language, files: codeToTry(question) }, run, (event) => {
      if (event.kind === 'running') return;
      this.#latest = event;
      host.redraw();
    });
    this.#folder = folder;
    this.#live = live;
  }

  close(): void {
    this.#live.close();
  }

  view({ width }: Room): View {
    const intro = wrap('Change these files in your editor. Each save is compiled, and run.', width);
    return {
      title: 'Scratch',
      subtitle: style.faint(shortPath(this.#folder.path)),
      body: stack(intro, this.#outcome(width)),
    };
  }

  bindings(): Binding[] {
    return [
      { keys: ['e'], word: 'edit', does: 'Open your editor', run: () => this.#edit() },
      { keys: ['r'], word: 'rerun', does: 'Compile and run it again', run: () => this.#live.rerun() },
    ];
  }

  #outcome(width: number): Lines {
    const latest = this.#latest;
    if (latest.kind === 'running') return ['Starting the compiler…'];
    if (latest.kind === 'trouble') return wrap(safe(describeFailure(latest.error)), width);
    if (latest.kind === 'missing') return wrap('The files are gone. Go back, and press t to get them again.', width);
    const { sources, outcome } = latest.result;
    return stack(executionLines(outcome, sources, width), listing(sources, width, 'packed'));
  }

  async #edit(): Promise<void> {
    const outcome = this.#latest.kind === 'result' ? this.#latest.result.outcome : undefined;
    const error = outcome?.kind === 'broken' ? outcome.errors[0] : undefined;
    const file = error?.file || this.#folder.list().files[0];
    if (file) await openEditor(this.#host, join(this.#folder.path, file), error?.line ?? 1);
  }
}
