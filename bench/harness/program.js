import { setTimeout as sleep } from 'node:timers/promises';
import { hasProc, isAlive, ProcessTree } from './process-tree.js';

const patienceMs = 120_000;
const graceMs = 5000;
const running = new Set();
let closed = false;

/** The user's environment, less what would make a program act as it does not at a learner's terminal. */
export function environment(extra) {
  if (closed) throw new Error('The benchmark was interrupted.');
  // Extra certificates slow every Node start by the same amount, which would flatter our ratios.
  const meddling =
    /^(CI|CONTINUOUS_INTEGRATION|NO_COLOR|FORCE_COLOR|NODE_(ENV|OPTIONS|EXTRA_CA_CERTS)|(_JAVA|JAVA_TOOL)_OPTIONS)$/;
  const kept = Object.entries(process.env).filter(([name]) => !meddling.test(name));
  return { ...Object.fromEntries(kept), TERM: 'xterm-256color', ...extra };
}

export async function stopAll({ forGood = false } = {}) {
  closed ||= forGood;
  await Promise.all([...running].map((program) => program.stop()));
}

/** A process that the benchmark started. A subclass supplies `text`, and reports its output and its end. */
export class Program {
  #pid;
  #tree;
  #shownAt;
  #status;
  #onChange;
  #markEnded;
  #ended = new Promise((resolve) => {
    this.#markEnded = resolve;
  });

  constructor(pid) {
    this.#pid = pid;
    this.#tree = new ProcessTree(pid);
    running.add(this);
  }

  get tree() {
    return this.#tree;
  }

  /** Resolves to the exit status. */
  get ended() {
    return this.#ended;
  }

  /** Resolves to the time at which the output that satisfied `test` arrived. */
  shows(test, what) {
    return new Promise((resolve, reject) => {
      const finish = (settle, value) => {
        clearTimeout(timer);
        this.#onChange = undefined;
        settle(value);
      };
      const fail = (why) => finish(reject, new Error(`${why} ${what}. The output was:\n${this.text}`));
      const timer = setTimeout(() => fail('Gave up waiting for'), patienceMs);
      this.#onChange = () => {
        if (test(this.text)) finish(resolve, this.#shownAt);
        else if (this.#status !== undefined) fail(`The program ended (${this.#status}) before`);
      };
      this.#onChange();
    });
  }

  /** Waits until its background work is over, so that this slows neither its next sample nor a rival's. */
  async rests(quietMs = 50) {
    if (!hasProc) return sleep(quietMs * 10);
    // A program that never rests is measured as it is.
    for (const deadline = performance.now() + Math.min(quietMs * 60, patienceMs); performance.now() < deadline; ) {
      const before = this.#tree.processorMs();
      await sleep(quietMs);
      if (this.#tree.processorMs() - before <= quietMs / 50 && !this.#tree.isRunnable()) return;
    }
  }

  /** Waits out the longer work that follows a start. */
  warmsUp() {
    return this.rests(1000);
  }

  async stop() {
    if (this.#status !== undefined) return;
    const members = this.#tree.members();
    signal(this.#pid, 'SIGTERM');
    const force = setTimeout(() => signal(this.#pid, 'SIGKILL'), graceMs);
    await this.#ended;
    clearTimeout(force);
    for (let waited = 0; waited < graceMs && members.some(isAlive); waited += 20) await sleep(20);
    for (const { pid } of members.filter(isAlive)) {
      console.error(`Process ${pid} outlived its parent, and is being killed.`);
      signal(pid, 'SIGKILL');
    }
  }

  reportOutput(arrivedAt) {
    this.#shownAt = arrivedAt;
    this.#onChange?.();
  }

  reportEnd(status) {
    this.#status = status;
    running.delete(this);
    this.#markEnded(status);
    this.#onChange?.();
  }
}

function signal(pid, name) {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended already.
  }
}
