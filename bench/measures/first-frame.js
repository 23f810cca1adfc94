import { inkHello } from '../baselines/ink-hello.js';
import { Install } from '../harness/install.js';
import { interleave } from '../harness/sampling.js';
import { within } from '../report/bars.js';

export async function* measure({ quick }) {
  const install = new Install();
  yield {
    measure: 'First frame',
    unit: 'ms',
    ...(await interleave(quick ? 2 : 20, { ours: () => install.timeFirstFrame(), baseline: await inkHello() })),
    beside: 'a bundled Ink hello-world',
    target: within(1.25),
    goal: within(1.1),
  };
}
