import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { exitCodes, UserError } from '../../platform/user-error.ts';
import { ClassArchive } from './class-archive.ts';
import { type Build, buildEngine } from './engine-build.ts';
import { findJdk, installAdvice } from './jdk.ts';
import { JvmProcess } from './jvm-process.ts';
import type { Request } from './protocol.ts';
import type { Transcript } from './transcript.ts';

/** Keeps a JVM at hand: builds the engine on first use, and replaces a process that has ended or been spoiled. */
export class ResidentJvm {
  readonly #closing = new AbortController();
  readonly #retiring = new Set<Promise<unknown>>();
  #installed: { readonly build: Build; readonly archive: ClassArchive } | undefined;
  #process: JvmProcess | undefined;
  #served = 0;

  /** How many requests the present process has served, which tells how warm it is. */
  get served(): number {
    return this.#process?.isUsable ? this.#served : 0;
  }

  /** One at a time. If the JVM dies before any learner code has run, the code is not to blame, so it tries again. */
  async ask(request: Request, signal: AbortSignal): Promise<Transcript> {
    const transcript = await this.#askOnce(request, signal, 'with archive');
    if (!transcript.death || transcript.first('running') || signal.aborted) return transcript;
    if (!this.#process?.hasStarted) this.#installed?.archive.discard();
    const second = await this.#askOnce(request, signal, 'without archive');
    if (!second.death || second.first('running') || this.#process?.hasStarted) return second;
    const happened = `Java does not start: ${second.death.lastWords.trim().split('\n', 3).join('\n') || 'it gave no reason.'}`;
    throw new UserError(happened, `The JDK may be damaged. ${installAdvice()}`, exitCodes.missingToolchain);
  }

  /** Readies later starts. `cached`: only if the engine has been used before, and so is likely to be again. */
  makeArchive(when: 'now' | 'cached'): void {
    if (when === 'now' || this.#installed?.build.origin === 'cached') this.#installed?.archive.make();
  }

  async close(archive: 'finish' | 'abandon'): Promise<void> {
    this.#closing.abort(new Error('The Java engine is closed.'));
    this.#retire();
    await Promise.all([...this.#retiring, this.#installed?.archive[archive]()]);
    const build = this.#installed?.build;
    if (build?.origin === 'temporary') await rm(build.folder, { recursive: true, force: true });
  }

  async #askOnce(request: Request, signal: AbortSignal, how: 'with archive' | 'without archive'): Promise<Transcript> {
    this.#closing.signal.throwIfAborted();
    // Clearing the cache while the engine runs is allowed.
    if (!this.#installed || !existsSync(this.#installed.build.testApiJar)) {
      this.#retire();
      const build = await buildEngine(await findJdk(), this.#closing.signal);
      await this.#installed?.archive.abandon();
      this.#installed = { build, archive: new ClassArchive(build) };
    }
    this.#closing.signal.throwIfAborted();
    if (!this.#process?.isUsable) {
      this.#retire();
      const { build, archive } = this.#installed;
      this.#process = new JvmProcess(build, how === 'with archive' ? archive.jvmOptions() : []);
      this.#served = 0;
    }
    signal.throwIfAborted();
    this.#served++;
    const transcript = await this.#process.ask(request, signal);
    this.#closing.signal.throwIfAborted();
    return transcript;
  }

  #retire(): void {
    if (!this.#process) return;
    const ending: Promise<unknown> = this.#process.end().then(() => this.#retiring.delete(ending));
    this.#retiring.add(ending);
    this.#process = undefined;
  }
}
