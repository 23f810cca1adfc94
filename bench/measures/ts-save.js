import { vitestWatch } from '../baselines/typescript.js';
import { typeScriptKata } from '../harness/katas.js';
import { raceSaves } from '../harness/save-race.js';
import { timesFaster } from '../report/bars.js';

export async function* measure({ quick }) {
  const vitest = await vitestWatch();
  const baseline = { name: 'a `vitest --watch` rerun', take: () => vitest.saveAndRest() };
  yield* raceSaves(typeScriptKata, { quick, baseline, target: timesFaster(3), goal: timesFaster(6) });
}
