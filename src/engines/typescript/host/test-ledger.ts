import { SourceMap } from 'node:module';
import type { Place } from '../../class-model.ts';
import type { TestResult } from '../../engine.ts';
import { type Fault, moduleRoot, type TestEvent, type TestOrder, type Thrown } from '../sandbox/messages.ts';
import { failureMessage, faultMessage, strayMessage } from './wording.ts';

type Outcome = Omit<TestResult, 'name'>;

const frame = new RegExp(`^\\s*at .*?${moduleRoot}(.+):(\\d+):(\\d+)\\)?$`, 'gm');

/** Keeps the score as events come in, so that there is a full account whenever the run stops. */
export class TestLedger {
  readonly #order: TestOrder;
  /** By test id. A file stands in for its tests until they are known. */
  readonly #results = new Map<string, TestResult>();
  readonly #filesBegun = new Set<string>();
  #current = '';

  constructor(order: TestOrder) {
    this.#order = order;
  }

  record(event: TestEvent): void {
    switch (event.kind) {
      case 'loading':
        this.#current = event.file;
        this.#filesBegun.add(event.file);
        this.#results.set(event.file, standIn(event.file));
        break;
      case 'listed':
        this.#results.delete(this.#current);
        for (const { id, name, disabled } of event.tests)
          this.#results.set(id, { name, status: disabled ? 'disabled' : 'skipped' });
        break;
      case 'running':
        this.#current = event.id;
        break;
      case 'ran':
        this.#settle(event.id, event.thrown ? this.#failure(event.thrown) : { status: event.status });
        break;
      case 'broke':
        this.#blame(event.ids.length > 0 ? event.ids : [this.#current], this.#failure(event.thrown));
        break;
      case 'stray':
        this.#blame(event.id ? [event.id] : [...this.#results.keys()], {
          status: 'fail',
          message: strayMessage(event.timer),
          place: this.#placeIn(event.stack),
        });
        break;
    }
  }

  results(fault?: Fault): readonly TestResult[] {
    const results = new Map(this.#results);
    for (const file of this.#order.testFiles) if (!this.#filesBegun.has(file)) results.set(file, standIn(file));
    if (fault) {
      // Between tests, a hook for the next one is running.
      const entries = [...results];
      const onward = entries.slice(Math.max(0, [...results.keys()].indexOf(this.#current)));
      const [id, { name }] = onward.find(([, { status }]) => status === 'skipped') ??
        entries.findLast(([, { status }]) => status !== 'disabled') ?? ['', { name: 'the tests run' }];
      const stack = 'thrown' in fault ? fault.thrown.stack : 'stack' in fault ? fault.stack : '';
      results.set(id, { name, status: 'fail', message: faultMessage(fault), place: this.#placeIn(stack) });
    }
    return [...results.values()];
  }

  /** Fails the first of these tests that was to run, unless one has failed already. */
  #blame(ids: readonly string[], failure: Outcome): void {
    const withStatus = (status: string) => ids.find((id) => this.#results.get(id)?.status === status);
    const id = withStatus('skipped') ?? withStatus('fail') ?? withStatus('pass');
    if (id !== undefined && this.#results.get(id)?.status !== 'fail') this.#settle(id, failure);
  }

  #settle(id: string, outcome: Outcome): void {
    const name = this.#results.get(id)?.name;
    if (name !== undefined) this.#results.set(id, { name, ...outcome });
  }

  #failure(thrown: Thrown): Outcome {
    const place = this.#placeIn(thrown.stack);
    return { status: 'fail', message: failureMessage(thrown, place ? 'learner' : 'test'), place };
  }

  #placeIn(stack: string): Place | undefined {
    for (const [, file = '', line, column] of stack.matchAll(frame)) {
      const module = this.#order.learnerFiles.includes(file) ? this.#order.modules[file] : undefined;
      const origin =
        module && new SourceMap(JSON.parse(module.sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
      if (origin && 'originalLine' in origin) return { file, line: origin.originalLine + 1 };
    }
    return undefined;
  }
}

function standIn(file: string): TestResult {
  return { name: `the tests in ${file} can start`, status: 'skipped' };
}
