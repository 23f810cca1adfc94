import type { Worker } from 'node:worker_threads';
import type { Fault } from '../sandbox/messages.ts';

const memoryBytes = 256 * 1024 * 1024;
/** Code that blocks uses no processor and is not idle either, so the clock on the wall has the last word. */
const wallFactor = 10;

/** The time and memory that a run may use. Time spent waiting for a busy machine's processor is not the learner's. */
export class Allowance {
  readonly #worker: Worker;
  readonly #limitMs: number;
  readonly #wall = performance.now();
  readonly #processor = process.cpuUsage();
  readonly #memory = process.memoryUsage.rss();
  readonly #idle: number;

  constructor(worker: Worker, limitMs: number) {
    this.#worker = worker;
    this.#limitMs = limitMs;
    this.#idle = worker.performance.eventLoopUtilization().idle;
  }

  overrun(): Fault | undefined {
    if (process.memoryUsage.rss() - this.#memory > memoryBytes) return { kind: 'memory' };
    const wall = performance.now() - this.#wall;
    const { user, system } = process.cpuUsage(this.#processor);
    const working = (user + system) / 1000;
    const waiting = this.#worker.performance.eventLoopUtilization().idle - this.#idle;
    if (Math.min(wall, working + waiting) < this.#limitMs && wall < wallFactor * this.#limitMs) return undefined;
    return {
      kind: 'time',
      limitMs: this.#limitMs,
      doing: working > wall / wallFactor && working > waiting ? 'working' : 'waiting',
    };
  }
}
