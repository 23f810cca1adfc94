import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { limits } from '../../../platform/limits.ts';
import { entryScript } from '../../../platform/places.ts';
import { errorCode } from '../../../platform/user-error.ts';
import type { Fault, SandboxData, SandboxEvent, TestEvent } from '../sandbox/messages.ts';
import { Allowance } from './allowance.ts';

const watchIntervalMs = 20;
const stopGraceMs = 500;

export interface Ending {
  readonly output: string;
  readonly fault?: Fault;
}

export interface Supervision {
  readonly timeLimitMs: number;
  readonly signal: AbortSignal;
  onEvent?(event: TestEvent): void;
  /** Told how the run would have to be reported if it took the whole process down now. */
  onRisk(ending: Ending): void;
}

/** A thread that runs the learner's code once. Nothing that code does to its globals outlives it. */
export class Sandbox<Order> {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #exited: Promise<unknown>;
  #output = '';

  constructor(entry: string, env: NodeJS.ProcessEnv = {}) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(entryScript(entry), {
      workerData: { port: port2 } satisfies SandboxData,
      transferList: [port2],
      env: { ...process.env, ...env },
      execArgv: ['--experimental-vm-modules', '--no-warnings'],
      resourceLimits: { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 1024, stackSizeMb: 1.2 },
    });
    this.#exited = new Promise((resolve) => this.#worker.on('error', resolve).on('exit', () => resolve(undefined)));
  }

  /** The thread works on it from now on, even while this one is busy. */
  give(order: Order): void {
    this.#port.postMessage(order);
  }

  async supervise({ timeLimitMs, signal, onEvent, onRisk }: Supervision): Promise<Ending> {
    let allowance: Allowance | undefined;
    let watch: NodeJS.Timeout | undefined;
    let news = true;
    const fault = await new Promise<Fault | undefined>((end, fail) => {
      const receive = (event: SandboxEvent) => {
        news = true;
        if (event.kind === 'started') allowance = new Allowance(this.#worker, timeLimitMs);
        else if (event.kind === 'output') this.#output += event.text;
        else if (event.kind === 'ended') end(event.fault);
        else onEvent?.(event);
      };
      const drain = () => {
        for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port))
          receive(next.message);
      };
      this.#port.on('message', receive);
      this.#exited.then((error) => {
        drain();
        if (!allowance) fail(error ?? new Error('The sandbox ended before it started.'));
        end({ kind: errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'crash' });
      });
      watch = setInterval(() => {
        drain();
        const overrun = allowance?.overrun();
        if (signal.aborted) fail(signal.reason);
        else if (overrun) end(this.#withPrinting(overrun));
        else if (allowance && news) onRisk({ output: this.#output, fault: { kind: 'memory' } });
        news = false;
      }, watchIntervalMs);
    }).finally(() => {
      clearInterval(watch);
      this.#port.removeAllListeners('message').close();
    });
    return { output: this.#output, fault };
  }

  /** False if the thread is deep in a built-in that cannot be interrupted, which only ending the process can stop. */
  stop(): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(false), stopGraceMs);
      this.#port.close();
      this.#worker.terminate().then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }

  #withPrinting(fault: Fault): Fault {
    const flooded = this.#output.length >= limits.outputCharacters;
    return fault.kind === 'time' && flooded ? { ...fault, doing: 'printing' } : fault;
  }
}
