import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import type { Build } from './engine-build.ts';
import { makeFolder } from './engine-cache.ts';
import { toolEnvironment } from './jdk.ts';
import type { Death, Event, Request } from './protocol.ts';
import { Transcript } from './transcript.ts';

const options = [
  // Short jobs in little memory: the quick JIT alone, and the simplest collector.
  ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms64m', '-Xmn44m', '-Xmx256m', '-XX:-UsePerfData'],
  ...['-XX:SoftRefLRUPolicyMSPerMB=10', '-XX:-OmitStackTraceInFastThrow', '-Xshare:auto', '-Xlog:disable'],
  ...['-Duser.language=en', '-Duser.country=US', '-Dfile.encoding=UTF-8', '-Djava.awt.headless=true'],
];
/** The JVM keeps its own time. These only end one that can no longer do so. */
const patienceMs = { request: 120_000, cancelled: 20_000, ending: 10_000, pipes: 1000 } as const;
const longestLine = 256 * 1024 * 1024;

/** One resident JVM. It ends when its input closes, so it cannot outlive this process. */
export class JvmProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #secret = randomUUID();
  readonly #ended: Promise<Death>;
  #state: 'usable' | 'spent' = 'usable';
  #hear: (event: Event) => void = () => {};
  #onDeath: (death: Death) => void = () => {};
  #death: Death | undefined;
  #hasStarted = false;
  #unread = '';
  #lastWords = '';

  constructor(build: Build, extraOptions: readonly string[]) {
    const scratch = makeFolder('encap-kata-run-', tmpdir(), build.folder);
    const args = [
      ...options,
      ...extraOptions,
      `-Dengine.scratch=${scratch}`,
      '-jar',
      build.engineJar,
      build.testApiJar,
    ];
    // A process group of its own lets us end whatever the learner's code started. Windows has none.
    const detached = process.platform !== 'win32';
    this.#child = spawn(build.jdk.java, args, { cwd: scratch, env: toolEnvironment(), detached, windowsHide: true });
    this.#child.stdin.on('error', () => {});
    this.#child.stdin.write(`${this.#secret}\n`);
    this.#child.stdout.setEncoding('latin1').on('data', (chunk: string) => this.#read(chunk));
    this.#child.stderr.setEncoding('utf8').on('data', (chunk: string) => this.#note(chunk));
    this.#ended = this.#awaitEnd(scratch);
    this.#keepNodeAlive(false);
  }

  get isUsable(): boolean {
    return this.#state === 'usable';
  }

  /** Whether the engine ever came up in it. */
  get hasStarted(): boolean {
    return this.#hasStarted;
  }

  /** One at a time. Aborting hurries the answer, which is then incomplete. */
  async ask(request: Request, signal?: AbortSignal): Promise<Transcript> {
    const events: Event[] = [];
    const allowed = patienceMs.request + ('timeLimitMs' in request ? request.timeLimitMs * 20 : 0);
    const timers = [setTimeout(() => this.#kill(), Math.min(allowed, 2 ** 31 - 1))];
    const cancel = () => {
      this.#child.stdin.write('{"kind":"cancel"}\n');
      timers.push(setTimeout(() => this.#kill(), patienceMs.cancelled));
    };
    this.#keepNodeAlive(true);
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    signal?.addEventListener('abort', cancel);
    const death = await new Promise<Death | undefined>((resolve) => {
      if (this.#death) resolve(this.#death);
      this.#onDeath = resolve;
      this.#hear = (event) => {
        events.push(event);
        if (event.event !== 'done') return;
        if (event.data.spoiled || events.some((earlier) => earlier.event === 'exiting')) void this.end();
        this.#hear = () => {};
        resolve(undefined);
      };
    });
    signal?.removeEventListener('abort', cancel);
    for (const timer of timers) clearTimeout(timer);
    if (this.isUsable) this.#keepNodeAlive(false);
    return new Transcript(events, death);
  }

  /** Resolves once it has gone, with all that it started. */
  async end(): Promise<Death> {
    this.#state = 'spent';
    this.#keepNodeAlive(true);
    this.#child.stdin.end();
    const timer = setTimeout(() => this.#kill(), patienceMs.ending);
    return this.#ended.finally(() => clearTimeout(timer));
  }

  kill(): Promise<Death> {
    this.#kill();
    return this.end();
  }

  async #awaitEnd(scratch: string): Promise<Death> {
    const closed = new Promise((resolve) => this.#child.once('close', resolve));
    const status = await new Promise<number | null>((resolve) => {
      this.#child.once('exit', resolve).on('error', (error) => {
        this.#note(error.message);
        resolve(null);
      });
    });
    this.#state = 'spent';
    this.#kill();
    // Its last events may still be in the pipe, which a process that it started may be holding open.
    const timer = setTimeout(() => this.#pipes().map((pipe) => pipe.destroy()), patienceMs.pipes);
    await closed;
    clearTimeout(timer);
    await rm(scratch, { recursive: true, force: true }).catch(() => {});
    this.#death = { status, lastWords: this.#lastWords };
    this.#onDeath(this.#death);
    return this.#death;
  }

  #kill(): void {
    if (this.#death || this.#child.pid === undefined) return;
    try {
      if (process.platform === 'win32') this.#child.kill();
      else process.kill(-this.#child.pid, 'SIGKILL');
    } catch {
      // The whole group has gone already.
    }
  }

  #read(chunk: string): void {
    const [rest = '', ...more] = chunk.split('\n');
    const lines = [this.#unread.length < longestLine ? this.#unread + rest : '', ...more];
    this.#unread = lines.pop() ?? '';
    for (const line of lines) {
      const event = this.#eventIn(line);
      if (event?.event === 'ready') this.#hasStarted = true;
      else if (event) this.#hear(event);
      else this.#note(line);
    }
  }

  #eventIn(line: string): Event | undefined {
    try {
      return line.startsWith(this.#secret) ? JSON.parse(line.slice(this.#secret.length)) : undefined;
    } catch {
      return undefined;
    }
  }

  #note(text: string): void {
    this.#lastWords = (this.#lastWords + text).slice(-4000);
  }

  /** An idle engine must not keep a finished command from exiting. */
  #keepNodeAlive(keep: boolean): void {
    for (const handle of [this.#child, ...this.#pipes()]) handle[keep ? 'ref' : 'unref']();
  }

  #pipes(): Socket[] {
    return [this.#child.stdin, this.#child.stdout, this.#child.stderr] as Socket[];
  }
}
