import { interleave, repeat } from './sampling.js';
import { watchInJson, watchOnScreen } from './watchers.js';

/** Save to verdict, on the kata screen and through `watch --json`, beside `baseline.take`. */
export async function* raceSaves(kata, { quick, baseline, target, goal }) {
  const screen = await watchOnScreen(kata);
  const json = await watchInJson(kata);
  const samples = await interleave(quick ? 2 : 20, {
    screen: () => repeat(2, () => screen.saveAndRest()),
    json: () => repeat(2, () => json.saveAndRest()),
    // Each of these saves follows the last verdict at once, before anything could be started ahead for it.
    hurried: async () => {
      await json.save();
      return json.saveAndRest();
    },
    baseline: baseline.take,
  });
  const shared = { unit: 'ms', beside: baseline.name, baseline: samples.baseline, target, goal };
  yield { measure: `${kata.language} save to verdict, kata screen`, ours: samples.screen, ...shared };
  yield { measure: `${kata.language} save to verdict, \`watch --json\``, ours: samples.json, ...shared };
  yield { measure: `${kata.language} save to verdict, no pause between saves`, ours: samples.hurried, ...shared };
}
