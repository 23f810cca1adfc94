import { limits } from '../../platform/limits.ts';
import type { Examination, Execution, TestResult } from '../engine.ts';
import type { Death, Event, Events, Stop, TestState } from './protocol.ts';

/** All that the JVM said about one request, which may have been cut short by its death. */
export class Transcript {
  readonly #events: readonly Event[];
  readonly death: Death | undefined;

  constructor(events: readonly Event[], death?: Death) {
    this.#events = events;
    this.death = death;
  }

  first<Name extends keyof Events>(name: Name): Events[Name] | undefined {
    return this.#events.find(({ event }) => event === name)?.data as Events[Name] | undefined;
  }

  examination(): Examination {
    const compiled = this.first('compiled');
    if (!compiled) return { kind: 'broken', errors: this.first('broken') ?? [] };
    return { kind: 'compiled', ...compiled, tests: { results: this.#results(), output: this.#output() } };
  }

  execution(): Execution {
    const errors = this.first('broken');
    if (errors) return { kind: 'broken', errors };
    if (!this.first('running')) return { kind: 'no-program' };
    const output = this.#output();
    const stop = this.first('stopped') ?? (this.death?.status === 0 ? undefined : this.#stop());
    if (stop) return { kind: 'stopped', output, reason: stop.message };
    const threw = this.first('threw');
    return threw ? { kind: 'threw', output, ...threw } : { kind: 'finished', output };
  }

  #results(): TestResult[] {
    const byId = new Map<string, TestState>();
    for (const { event, data } of this.#events) {
      if (event === 'stopped' || event === 'exiting') break;
      if (event === 'test') byId.set(data.id, data);
      if (event === 'withdrawn') byId.delete(data);
    }
    const states = [...byId.values()];
    const stop = this.#stop();
    const culprit =
      states.findLast(({ status }) => status === 'running') ??
      states.find(({ status, message }) => status === 'skipped' && !message);
    const results = states
      .sort((a, b) => a.order - b.order)
      .map((state): TestResult => {
        const { id: _id, order: _order, status, ...rest } = state;
        if (stop && state === culprit) return { name: state.name, status: 'fail', ...stop };
        return { ...rest, status: status === 'running' ? 'skipped' : status };
      });
    return stop && !culprit ? [...results, { name: 'The tests run to their end', status: 'fail', ...stop }] : results;
  }

  #stop(): Stop | undefined {
    const stopped = this.first('stopped');
    const exiting = this.first('exiting');
    if (stopped && !exiting) return stopped;
    if (exiting) {
      const call = `System.exit(${this.death?.status ?? '...'})`;
      return {
        message: `The code ended the program with ${call}. Return, or throw an exception, instead.`,
        ...exiting,
      };
    }
    if (!this.death) return undefined;
    if (this.death.lastWords.includes('OutOfMemoryError')) {
      return { message: 'The code ran out of memory. Look for a loop that keeps adding to a list or a string.' };
    }
    if (this.death.status === null) return { message: 'Java was ended from outside while the code ran. Try again.' };
    return { message: `The code ended the program with Runtime.halt(${this.death.status}). Take that call out.` };
  }

  #output(): string {
    const bytes = this.#events.map(({ event, data }) => (event === 'output' ? data : '')).join('');
    return Buffer.from(bytes, 'latin1').toString('utf8').replaceAll('\r\n', '\n').slice(0, limits.outputCharacters);
  }
}
