import { coldJavaName, coldJavaOn } from '../baselines/java.js';
import { javaKata } from '../harness/katas.js';
import { raceSaves } from '../harness/save-race.js';
import { timesFaster } from '../report/bars.js';

export async function* measure({ quick }) {
  const saves = javaKata.saves();
  const baseline = { name: coldJavaName, take: await coldJavaOn(() => saves.next().value) };
  yield* raceSaves(javaKata, { quick, baseline, target: timesFaster(10), goal: timesFaster(20) });
}
