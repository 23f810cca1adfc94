import { coldJavaName, coldJavaOn } from '../baselines/java.js';
import { coldTypeScript } from '../baselines/typescript.js';
import { javaKata, typeScriptKata } from '../harness/katas.js';
import { interleave } from '../harness/sampling.js';
import { newFolder } from '../harness/scratch.js';
import { timeToScreen } from '../harness/screen.js';
import { installWithEngine, showsVerdict } from '../harness/watchers.js';
import { faster, within } from '../report/bars.js';

/** From starting `watch` on an empty folder until the kata screen shows the verdict on the starter. */
export async function* measure({ quick }) {
  const starter = () => ({ files: javaKata.files('starter'), status: 'fail' });
  yield await race(javaKata, coldJavaName, await coldJavaOn(starter), quick);
  yield await race(typeScriptKata, '`tsc` + `vitest run`', await coldTypeScript(), quick);
}

async function race(kata, beside, baseline, quick) {
  const install = await installWithEngine(kata);
  const ours = () =>
    timeToScreen(install.command('watch', kata.id, '--dir', newFolder('kata')), showsVerdict('fail'), 'a verdict');
  return {
    measure: `${kata.language} first verdict on the kata screen, engine cached`,
    unit: 'ms',
    ...(await interleave(quick ? 1 : 7, { ours, baseline })),
    beside,
    target: within(1.5),
    goal: faster,
  };
}
