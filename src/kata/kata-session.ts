import type { Engines, Execution, Sources } from '../engines/index.ts';
import { type Kata, readKataPart } from '../pack/index.ts';
import type { Progress } from '../progress/index.ts';
import { Judge, type Judgement } from './judge.ts';
import { type LiveEvent, type LiveRun, runOnSave } from './live-run.ts';
import { solutionDiff } from './solution-diff.ts';
import { Workspace } from './workspace.ts';

export interface DemoRun {
  readonly execution: Execution;
  readonly demo: Sources;
  readonly sources: Sources;
}

/** One learner at one kata: all that the commands and the kata screen can do with it. */
export class KataSession {
  readonly kata: Kata;
  readonly workspace: Workspace;
  readonly #engines: Engines;
  readonly #progress: Progress;
  #kataJudge: Judge | undefined;

  constructor(kata: Kata, services: { readonly engines: Engines; readonly progress: Progress }, folder?: string) {
    this.kata = kata;
    this.workspace = new Workspace(kata, folder);
    this.#engines = services.engines;
    this.#progress = services.progress;
  }

  get passed(): boolean {
    return this.#progress.kataStatus(this.kata.id) === 'done';
  }

  get hintsShown(): readonly string[] {
    return this.kata.hints.slice(0, this.#progress.hintsShown(this.kata.id));
  }

  /** Returns the files that it added. */
  async start(): Promise<string[]> {
    const added = this.workspace.layOut();
    await this.#progress.startKata(this.kata.id);
    return added;
  }

  async check(): Promise<Judgement> {
    const judgement = await this.#judge(this.workspace.sources.read());
    await this.#record(judgement);
    return judgement;
  }

  /** Lays out the starter if there is no work yet. A pass is stored before it is reported. */
  watch(emit: (event: LiveEvent<Judgement>) => void): LiveRun {
    if (!this.workspace.hasWork()) this.workspace.layOut();
    const judge = async (sources: Sources, signal: AbortSignal): Promise<Judgement> => {
      const judgement = await this.#judge(sources, signal);
      await this.#record(judgement);
      return judgement;
    };
    const live = runOnSave(this.workspace.sources, judge, emit);
    // The first run reports the same fault.
    this.requireToolchain().catch(() => {});
    void this.#progress.startKata(this.kata.id);
    return live;
  }

  /** Starts the engine, and rejects if what it needs is not installed. */
  async requireToolchain(): Promise<void> {
    await (await this.#engines.for(this.kata.language)).warmUp();
  }

  /** Says whether there was another. */
  async revealHint(): Promise<boolean> {
    const shown = this.hintsShown.length;
    if (shown >= this.kata.hints.length) return false;
    await this.#progress.showHints(this.kata.id, shown + 1);
    return true;
  }

  solutionDiff(from: Sources = this.#workOrStarter()): string[] {
    return solutionDiff(from, readKataPart(this.kata, 'solution'));
  }

  async runDemo(): Promise<DemoRun> {
    const sources = this.#workOrStarter();
    const demo = readKataPart(this.kata, 'demo');
    const engine = await this.#engines.for(this.kata.language);
    return { execution: await engine.runDemo(sources, demo, this.kata.timeLimitMs), demo, sources };
  }

  /** The file to open when nothing points at one. */
  mainFile(among?: Sources): string | undefined {
    const files = among ? Object.keys(among) : this.workspace.starterFiles;
    const [firstRuled] = Object.keys(this.kata.rules);
    const stem = firstRuled?.replaceAll('.', '/').toLowerCase() ?? '';
    return files.find((file) => file.toLowerCase().startsWith(`${stem}.`)) ?? files[0];
  }

  #workOrStarter(): Sources {
    return this.workspace.hasWork() ? this.workspace.sources.read() : readKataPart(this.kata, 'starter');
  }

  async #judge(sources: Sources, signal?: AbortSignal): Promise<Judgement> {
    const engine = await this.#engines.for(this.kata.language);
    this.#kataJudge ??= new Judge(this.kata, engine);
    return this.#kataJudge.judge(sources, signal);
  }

  async #record({ verdict }: Judgement): Promise<void> {
    if (verdict.status === 'pass' && !this.passed) await this.#progress.passKata(this.kata.id);
  }
}
