import { setTimeout as sleep } from 'node:timers/promises';
import { katas } from '../harness/katas.js';
import { hasProc, needsProc } from '../harness/process-tree.js';
import { repeat } from '../harness/sampling.js';
import { watchOnScreen } from '../harness/watchers.js';
import { alwaysUnder } from '../report/bars.js';

/** The kata screen's whole process tree, after warm-up and two saves. Both languages idle side by side. */
export async function* measure({ quick }) {
  if (!hasProc) return yield { measure: 'Idle processor use', absent: needsProc };
  const seconds = quick ? 3 : 60;
  const programs = await repeat(katas.length, async (index) => {
    const watcher = await watchOnScreen(katas[index]);
    await repeat(2, () => watcher.save());
    await watcher.program.warmsUp();
    return watcher.program;
  });
  const before = programs.map(({ tree }) => tree.processorMs());
  const started = performance.now();
  await sleep(seconds * 1000);
  const after = programs.map(({ tree }) => tree.processorMs());
  const elapsed = performance.now() - started;
  for (const [index, { language }] of katas.entries()) {
    if (after[index] === 0) throw new Error(`The ${language} kata screen ended while idle.`);
    yield {
      measure: `${language} kata screen, idle use of one core over ${seconds} s`,
      unit: '%',
      ours: [(100 * (after[index] - before[index])) / elapsed],
      target: alwaysUnder(1, '%'),
    };
  }
}
