import { dirname, resolve } from 'node:path';
import { draft } from '../../authoring/draft.ts';
import { Engines } from '../../engines/index.ts';
import { loadPack } from '../../pack/load.ts';
import { UserError } from '../../platform/user-error.ts';
import { say } from '../output.ts';

export async function run(folder: string, { force = false }: { readonly force?: boolean }): Promise<void> {
  // The pack need not be sound yet: a kata with no rules may have nothing else to check.
  const kata = loadPack(dirname(dirname(resolve(folder)))).pack?.katas.find((each) => each.folder === resolve(folder));
  if (!kata) {
    const fix = 'Give a folder such as my-pack/katas/my-kata. If that is what it is, "pack check" says what is wrong.';
    throw new UserError(`${folder} is not a kata with a valid kata.yaml.`, fix);
  }
  const engines = new Engines();
  try {
    for (const file of await draft(kata, await engines.for(kata.language), force)) say(`Wrote ${file}`);
    say('Read the draft, and drop what your task leaves to the learner. Then run: encap-kata pack check');
  } finally {
    await engines.close();
  }
}
