import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { workerData } from 'node:worker_threads';
import { limits } from '../../../platform/limits.ts';
import type { Fault, SandboxData, SandboxEvent } from './messages.ts';
import { describeThrown } from './thrown.ts';

/** The inside of a sandbox thread: takes one order, and reports on code that prints, exits, throws or gets stuck. */
export class Cell<Order> {
  readonly #port = (workerData as SandboxData).port;
  readonly #exit = process.exit.bind(process);
  #room: number = limits.outputCharacters;
  #readsInput = false;

  constructor() {
    delete workerData.port;
  }

  /** Once the order is in, nothing listens to the port, so the thread notices when it has nothing left to wait for. */
  order(): Promise<Order> {
    return new Promise((resolve) => this.#port.once('message', resolve));
  }

  report(event: SandboxEvent): void {
    this.#port.postMessage(event);
  }

  end(fault?: Fault): never {
    this.report({ kind: 'ended', fault });
    return this.#exit();
  }

  /** Call it just before the learner's code runs. `isDone` says whether running out of work is the proper end. */
  start(isDone: () => boolean): void {
    Error.stackTraceLimit = 30;
    this.#captureOutput();
    this.#watchInput();
    const exit = (code: unknown) => this.end({ kind: 'exit', code: Number(code ?? 0), stack: new Error().stack ?? '' });
    Object.assign(process, { exit, abort: () => exit(134), kill: () => exit(143) });
    process.removeAllListeners('uncaughtException').removeAllListeners('unhandledRejection');
    process.on('uncaughtException', (error) => this.end({ kind: 'uncaught', thrown: describeThrown(error) }));
    process.on('unhandledRejection', (error) => this.end({ kind: 'unhandled', thrown: describeThrown(error) }));
    process.on('beforeExit', () => this.end(isDone() ? undefined : { kind: this.#readsInput ? 'input' : 'stuck' }));
    this.report({ kind: 'started' });
  }

  #captureOutput(): void {
    const write = (chunk: string | Uint8Array) => {
      if (this.#room <= 0) return true;
      const text = (typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString()).slice(0, this.#room);
      this.#room -= text.length;
      if (text) this.report({ kind: 'output', text });
      return true;
    };
    const stream = Object.assign(new Writable(), { write });
    for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { value: stream });
    globalThis.console = new Console({ stdout: stream, colorMode: false, ignoreErrors: false });
  }

  #watchInput(): void {
    const { stdin } = process;
    const get = () => {
      this.#readsInput = true;
      return stdin;
    };
    Object.defineProperty(process, 'stdin', { get });
  }
}
