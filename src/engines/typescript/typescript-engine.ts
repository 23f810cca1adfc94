import type { Diagnostic, Engine, Examination, Execution, Job, Sources, Widening } from '../engine.ts';
import { HostProcess } from './host-process.ts';
import type { Call, Calls } from './protocol.ts';

/** The main process's side of the engine: a queue in front of a host process that is replaced when it ends. */
export class TypeScriptEngine implements Engine {
  readonly #requireTools: () => void;
  #host: HostProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #open = new AbortController();

  constructor(requireTools: () => void) {
    this.#requireTools = requireTools;
  }

  async warmUp(): Promise<void> {
    const { signal } = this.#open;
    await this.#enqueue({ kind: 'warmUp', input: null }).catch((error) => {
      if (!signal.aborted) throw error;
    });
  }

  examine(job: Job, signal?: AbortSignal): Promise<Examination> {
    const answer = this.#enqueue({ kind: 'examine', input: job }, signal);
    return signal ? unlessAborted(answer, signal) : answer;
  }

  compile(sources: Sources): Promise<readonly Diagnostic[]> {
    return this.#enqueue({ kind: 'compile', input: sources });
  }

  execute(sources: Sources, timeLimitMs: number): Promise<Execution> {
    return this.#enqueue({ kind: 'execute', input: { sources, timeLimitMs } });
  }

  runDemo(sources: Sources, demo: Sources, timeLimitMs: number): Promise<Execution> {
    return this.#enqueue({ kind: 'runDemo', input: { sources, demo, timeLimitMs } });
  }

  widenings(sources: Sources): Promise<readonly Widening[]> {
    return this.#enqueue({ kind: 'widenings', input: sources });
  }

  async close(): Promise<void> {
    this.#open.abort(new Error('The TypeScript engine was closed.'));
    this.#open = new AbortController();
    await this.#host?.close();
  }

  #enqueue<C extends Call>(call: C, signal?: AbortSignal): Promise<Calls[C['kind']]['answer']> {
    const open = this.#open.signal;
    const attempt = () => {
      open.throwIfAborted();
      signal?.throwIfAborted();
      return this.#liveHost().ask(call, signal);
    };
    // A host that was killed from outside says nothing about this call, so a new one gets a try.
    const answer = this.#queue.then(() =>
      attempt().catch((error) => (this.#host?.alive ? Promise.reject(error) : attempt())),
    );
    this.#queue = answer.catch(() => {});
    return answer;
  }

  #liveHost(): HostProcess {
    if (!this.#host?.alive) {
      this.#requireTools();
      this.#host = new HostProcess();
    }
    return this.#host;
  }
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
