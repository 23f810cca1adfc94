import type { Diagnostic, Engine, Examination, Execution, Job, Sources, Widening } from '../engine.ts';
import type { Request } from './protocol.ts';
import { examineRequest, javaFiles, runOf } from './requests.ts';
import { ResidentJvm } from './resident-jvm.ts';
import { Transcript } from './transcript.ts';
import { warmUpRequest } from './warm-up.ts';

/** The JIT compiles a method after some 200 calls, and a round runs javac four times. */
const warmUpRounds = 60;
/** By then the first verdict is out. */
const roundsBeforeArchive = 4;
/** A warm-up round waits for this much quiet, so that it stays out of a run of real calls. */
const quietMs = 50;

export class JavaEngine implements Engine {
  readonly #jvm = new ResidentJvm();
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #mode: 'on demand' | 'kept warm' | 'closed' = 'on demand';
  #round: AbortController | undefined;
  #nextRound: NodeJS.Timeout | undefined;

  async warmUp(): Promise<void> {
    if (this.#mode === 'on demand') this.#mode = 'kept warm';
    await this.compile({});
  }

  async examine(job: Job, signal?: AbortSignal): Promise<Examination> {
    return (await this.#ask(() => examineRequest(job), signal)).examination();
  }

  async compile(sources: Sources): Promise<readonly Diagnostic[]> {
    return (await this.#ask(() => ({ kind: 'compile', sources: javaFiles(sources) }))).first('broken') ?? [];
  }

  async execute(sources: Sources, timeLimitMs: number): Promise<Execution> {
    return (await this.#ask(() => ({ kind: 'execute', ...runOf(sources, timeLimitMs) }))).execution();
  }

  async runDemo(sources: Sources, demo: Sources, timeLimitMs: number): Promise<Execution> {
    return (
      await this.#ask(() => ({ kind: 'demo', demo: javaFiles(demo), ...runOf(sources, timeLimitMs) }))
    ).execution();
  }

  async widenings(sources: Sources): Promise<readonly Widening[]> {
    const transcript = await this.#ask(() => ({ kind: 'widenings', sources: javaFiles(sources) }));
    const widenings = transcript.first('widenings');
    if (!widenings) throw new Error(transcript.first('broken')?.[0]?.message);
    return widenings.map((widening) => ({ ...widening, sources: { ...sources, ...widening.sources } }));
  }

  async close(): Promise<void> {
    // A command that checks once would never live to have an archive, so it waits for it, that one time.
    const archive = this.#mode === 'on demand' ? 'finish' : 'abandon';
    this.#mode = 'closed';
    clearTimeout(this.#nextRound);
    await Promise.all([this.#jvm.close(archive), this.#queue]);
  }

  #ask(makeRequest: () => Request, signal = new AbortController().signal): Promise<Transcript> {
    this.#round?.abort();
    clearTimeout(this.#nextRound);
    const answer = this.#enqueue(async () => {
      signal.throwIfAborted();
      const request = makeRequest();
      const transcript = await this.#jvm.ask(request, signal);
      if (this.#mode === 'on demand') this.#jvm.makeArchive('cached');
      return transcript.death && !transcript.first('running') ? compilerGaveUp(request, transcript) : transcript;
    }, quietMs);
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }

  #enqueue<T>(task: () => Promise<T>, pauseMs: number): Promise<T> {
    this.#waiting++;
    const result = this.#queue.then(task);
    this.#queue = result.then(
      () => this.#rest(pauseMs),
      () => this.#rest(pauseMs),
    );
    return result;
  }

  #rest(pauseMs: number): void {
    if (--this.#waiting > 0 || this.#mode !== 'kept warm') return;
    this.#nextRound = setTimeout(() => this.#warmOneRound(), pauseMs).unref();
  }

  #warmOneRound(): void {
    if (this.#jvm.served >= roundsBeforeArchive) this.#jvm.makeArchive('now');
    if (this.#jvm.served >= warmUpRounds) return;
    const round = new AbortController();
    this.#round = round;
    void this.#enqueue(async () => {
      const ended = await this.#jvm.ask(warmUpRequest(this.#jvm.served), round.signal).then(
        (transcript) => transcript.first('done')?.spoiled === false,
        () => false,
      );
      // A JVM that cannot get through the sample would otherwise be started again and again.
      if (!ended && !round.signal.aborted && this.#mode === 'kept warm') this.#mode = 'on demand';
    }, 0);
  }
}

/** Code can be too much for javac, which then runs out of memory or time. That is a fact about the code. */
function compilerGaveUp(request: Request, transcript: Transcript): Transcript {
  const cause = /^\S+(Error|Exception).*/m.exec(transcript.death?.lastWords ?? '')?.[0] ?? 'it took too long';
  const error: Diagnostic = {
    file: Object.keys(request.sources)[0] ?? '',
    line: 1,
    column: 1,
    code: 'compiler.err.crashed',
    message: `the compiler gave up on this code (${cause})`,
    explanation: 'Look for an expression that is extremely long or deeply nested, and split it up.',
  };
  return new Transcript([{ event: 'broken', data: [error] }]);
}
