import { setTimeout as sleep } from 'node:timers/promises';
import { moduleRoot, type TestEvent } from './messages.ts';

type Stray = Extract<TestEvent, { kind: 'stray' }>;
type Timer = NodeJS.Timeout & { readonly _destroyed?: boolean };

const graceSteps = 20;
const graceStepMs = 10;

/** Finds timers that the learner's code starts and never stops, which would keep a real program from ending. */
export class StrayTimers {
  readonly #started = new Map<Timer, Stray>();
  #test: string | undefined;

  constructor(learnerFiles: readonly string[]) {
    for (const timer of ['setTimeout', 'setInterval'] as const) {
      const apply = (start: (...values: never[]) => unknown, self: unknown, values: unknown[]) => {
        const handle: Timer = Reflect.apply(start, self, values);
        const stack = new Error().stack ?? '';
        const caller = stack.split('\n').find((frame) => frame.includes(moduleRoot));
        if (learnerFiles.some((file) => caller?.includes(`${moduleRoot}${file}:`))) {
          this.#started.set(handle, { kind: 'stray', id: this.#test, timer, stack });
        }
        return handle;
      };
      Object.assign(globalThis, { [timer]: new Proxy(globalThis[timer], { apply }) });
    }
  }

  blame(test: string): void {
    this.#test = test;
  }

  /** A timer that is about to fire gets the chance to. */
  async leftRunning(): Promise<readonly Stray[]> {
    for (let step = 0; step < graceSteps && this.#live().length > 0; step++) await sleep(graceStepMs);
    return this.#live();
  }

  #live(): Stray[] {
    return [...this.#started].filter(([handle]) => !handle._destroyed && handle.hasRef()).map(([, stray]) => stray);
  }
}
