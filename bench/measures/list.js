import { learnyounode } from '../baselines/learnyounode.js';
import { Install } from '../harness/install.js';
import { run } from '../harness/piped.js';
import { interleave } from '../harness/sampling.js';
import { within } from '../report/bars.js';

export async function* measure({ quick }) {
  const install = new Install();
  const rival = await learnyounode().catch((error) => console.error(error.message));
  const samples = await interleave(quick ? 2 : 20, {
    ours: () => install.timeList(),
    node: async () => (await run({ args: ['-e', '0'] })).ms,
    ...(rival && { rival: rival.timeList }),
  });
  const list = { measure: '`list`', unit: 'ms', ours: samples.ours };
  yield rival
    ? {
        ...list,
        beside: `\`learnyounode list\` ${rival.version}`,
        baseline: samples.rival,
        target: within(1, 'no slower'),
      }
    : { ...list, beside: '`learnyounode list`, which could not be installed or run: the target is not judged' };
  yield { ...list, beside: '`node -e 0`', baseline: samples.node, goal: within(1.3) };
}
