import { listInstalledPacks } from '../../pack/install/index.ts';
import { describeContents } from '../installing.ts';
import { say, sayJson } from '../output.ts';

export async function run(options: { readonly json?: boolean }): Promise<void> {
  const packs = await listInstalledPacks();
  if (options.json) return sayJson({ packs });
  for (const { name, version, title, source, katas, quizzes, problem } of packs) {
    say(`${name} ${version}  ${title}`);
    say(`  ${describeContents(katas, quizzes)}; source: ${source}`);
    if (problem) say(`  Broken: ${problem}`);
  }
}
