import assert from 'node:assert/strict';
import { coldJava, coldJavaName } from '../baselines/java.js';
import { javaKata } from '../harness/katas.js';
import { run } from '../harness/piped.js';
import { repeat } from '../harness/sampling.js';
import { checkGrades, handIn, kindsOfAnswer } from '../harness/submissions.js';
import { installWithEngine } from '../harness/watchers.js';
import { timesFaster } from '../report/bars.js';

/** The baseline takes one submission of each kind, already unpacked, and is scaled up to the class. */
export async function* measure({ quick }) {
  const [count, rounds] = quick ? [3 * kindsOfAnswer, 1] : [300, 2];
  const install = await installWithEngine(javaKata);
  const timeCold = await coldJava();
  const { folder, submissions } = handIn(count);
  const ours = [];
  const baseline = await repeat(rounds, async (round) => {
    const { ms, text } = await run(install.command('grade', javaKata.id, folder, '--each', '--json'));
    checkGrades(text, submissions);
    ours.push(ms / 1000);
    let sampleMs = 0;
    for (const { files, compiles } of submissions.slice(round * kindsOfAnswer).slice(0, kindsOfAnswer)) {
      const result = await timeCold(files);
      assert.equal(result.status !== 'broken', compiles, 'The baseline gave another verdict.');
      sampleMs += result.ms;
    }
    return ((sampleMs / kindsOfAnswer) * count) / 1000;
  });
  yield {
    measure: `Grading ${count} Java submissions`,
    unit: 's',
    ours,
    beside: `${coldJavaName} on each (${kindsOfAnswer} timed for each sample, scaled up)`,
    baseline,
    target: timesFaster(10),
  };
}
