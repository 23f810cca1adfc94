import { katas } from '../harness/katas.js';
import { hasProc, needsProc } from '../harness/process-tree.js';
import { watchOnScreen } from '../harness/watchers.js';
import { alwaysUnder } from '../report/bars.js';
import { memoryRows } from '../report/memory-rows.js';

/** The sum over the kata screen's whole process tree. */
export async function* measure({ quick }) {
  if (!hasProc) return yield { measure: 'Memory while watching', absent: needsProc };
  const [total, savesPerReading] = quick ? [20, 2] : [1000, 20];
  for (const kata of katas) {
    const watcher = await watchOnScreen(kata);
    const { program } = watcher;
    const readings = [{ done: 0, ...program.tree.memory() }];
    for (let done = 1; done <= total; done++) {
      await watcher.save();
      if (done % savesPerReading !== 0) continue;
      // Whatever is started ahead for the next save counts too.
      await program.rests();
      readings.push({ done, ...program.tree.memory() });
    }
    await program.stop();
    const bars = { target: alwaysUnder(450, 'MB'), goal: alwaysUnder(250, 'MB') };
    yield* memoryRows(`${kata.language} kata screen`, readings, { total, steps: 'saves', ...bars });
  }
}
