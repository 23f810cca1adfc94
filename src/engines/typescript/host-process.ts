import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { parse } from 'node:path';
import { dataFolder, entryScript } from '../../platform/places.ts';
import type { Answer, Call, Reply, Request } from './protocol.ts';

/**
 * A young generation of the default size would be a quarter of the host's memory. And where the old one may reach
 * 2048 MB, V8 lets it grow to four times what is in use before collecting; below that, to twice at most.
 */
const nodeFlags = ['--no-warnings', '--max-semi-space-size=3', '--max-old-space-size=2000'];
/** Otherwise glibc keeps a heap for each thread that has gone, and returns less and less of what is freed. */
const mallocSettings = { MALLOC_ARENA_MAX: '1', MALLOC_TRIM_THRESHOLD_: '131072' };
const foreignSetting =
  /^(?:NODE_(?:OPTIONS|EXTRA_CA_CERTS|V8_COVERAGE|DEBUG|COMPILE_CACHE)|TS_NODE_.*|VITEST.*|FORCE_COLOR)$/i;
const closingGraceMs = 500;
/** Longer than a cold start. A host that has not answered an abort by then is stuck in the checker. */
const abortGraceMs = 5000;

/** One child process that holds the compiler and the test runner. It takes one call at a time. */
export class HostProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  #alive = true;
  #lastWords = '';

  constructor() {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreignSetting.test(name)));
    this.#child = fork(entryScript('typescript-host'), {
      cwd: parse(process.execPath).root,
      env: { ...env, ...mallocSettings, ENCAP_KATA_HOME: dataFolder(), NO_COLOR: '1' },
      execArgv: nodeFlags,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr?.setEncoding('utf8').on('data', (text: string) => this.#hear(text));
    (this.#child.stderr as Socket | null)?.unref();
    this.#ended = new Promise<void>((resolve) => {
      this.#child.on('exit', () => resolve());
      this.#child.on('error', (error) => {
        this.#hear(error.message);
        if (this.#child.pid === undefined) resolve();
      });
    }).then(() => {
      this.#alive = false;
    });
  }

  get alive(): boolean {
    return this.#alive;
  }

  async ask<A extends Answer>(call: Call, signal?: AbortSignal): Promise<A> {
    let patience: NodeJS.Timeout | undefined;
    const abort = () => {
      this.#send({ kind: 'abort' });
      patience = setTimeout(() => this.#kill(), abortGraceMs);
    };
    signal?.addEventListener('abort', abort);
    this.#hold('ref');
    try {
      this.#send(call);
      const reply = await this.#reply();
      if (reply.kind !== 'will' && reply.spent) await this.#kill();
      if (reply.kind === 'failure') throw new Error(`The TypeScript engine failed: ${reply.message}`);
      return reply.answer as A;
    } finally {
      clearTimeout(patience);
      signal?.removeEventListener('abort', abort);
      if (this.#alive) this.#hold('unref');
    }
  }

  async close(): Promise<void> {
    this.#alive = false;
    this.#hold('ref');
    if (this.#child.connected) this.#child.disconnect();
    const timer = setTimeout(() => this.#kill(), closingGraceMs);
    await this.#ended;
    clearTimeout(timer);
  }

  #reply(): Promise<Reply> {
    return new Promise((resolve) => {
      let will: Reply | undefined;
      const finish = (reply: Reply) => {
        this.#child.off('message', receive).off('exit', bury).off('error', bury);
        resolve(reply);
      };
      const receive = (reply: Reply) => {
        if (reply.kind === 'will') will = reply;
        else finish(reply);
      };
      const bury = async () => {
        const last = this.#alive ? will : undefined;
        await this.#kill();
        finish(last ?? { kind: 'failure', message: `its process ended. ${this.#lastWords}`.trim(), spent: true });
      };
      this.#child.on('message', receive).on('exit', bury).on('error', bury);
    });
  }

  #send(request: Request): void {
    // A failed send means that the process has ended, which its exit reports.
    this.#child.send?.(request, () => {});
  }

  #hear(text: string): void {
    this.#lastWords = (this.#lastWords + text).slice(-1000);
  }

  /** An idle host does not keep this process alive. */
  #hold(how: 'ref' | 'unref'): void {
    this.#child[how]();
    this.#child.channel?.[how]();
  }

  #kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#ended;
  }
}
