import { Cell } from './cell.ts';
import type { TestOrder } from './messages.ts';
import { StrayTimers } from './stray-timers.ts';
import { VitestRuntime } from './vitest-runtime.ts';

/** Run while the thread waits for its order, so that vitest's lazy parts are loaded and compiled by then. */
const rehearsal: TestOrder = {
  modules: {
    '.rehearsal.test.ts': {
      code: `const { describe, expect, test } = await __vite_ssr_import__('vitest');
        describe('a', () => {
          test('b', () => { expect({ a: [1] }).toEqual({ a: [1] }); expect(() => null.a).toThrow(TypeError); });
          test('c', () => expect(1).toBe(2));
        });`,
      sourceMap: '',
    },
  },
  testFiles: ['.rehearsal.test.ts'],
  learnerFiles: [],
  folder: process.cwd(),
  runDisabledTests: false,
};

async function serve(): Promise<void> {
  const cell = new Cell<TestOrder>();
  const vitest = await VitestRuntime.start();
  await vitest.run(rehearsal, () => {});

  const order = await cell.order();
  const timers = new StrayTimers(order.learnerFiles);
  cell.start(() => false);
  await vitest.run(order, (event) => {
    if (event.kind === 'running') timers.blame(event.id);
    cell.report(event);
  });
  for (const stray of await timers.leftRunning()) cell.report(stray);
  cell.end();
}

void serve();
