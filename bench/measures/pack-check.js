import { katas } from '../harness/katas.js';
import { run } from '../harness/piped.js';
import { root } from '../harness/scratch.js';
import { installWithEngine } from '../harness/watchers.js';

/** Run once, as it is long. */
export async function* measure({ quick }) {
  let install;
  for (const kata of katas) install = await installWithEngine(kata);
  const options = ['--strict', ...(quick ? ['--only', katas.map(({ name }) => name).join(',')] : [])];
  const { ms, text } = await run({ ...install.command('pack', 'check', '.', ...options), cwd: root });
  const scope = quick ? '' : ` on ${/\d+ katas and [\d,]+ questions/.exec(text)?.[0] ?? 'the built-in pack'}`;
  yield { measure: `\`pack check . ${options.join(' ')}\`${scope}`, unit: 's', ours: [ms / 1000] };
}
