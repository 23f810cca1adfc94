import { confirmOrFail } from '../ask.ts';
import { say } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions & { readonly yes?: boolean }): Promise<void> {
  return withKata(id, options, async (session) => {
    if (options.dir && !options.yes && session.workspace.looksUnrelated()) {
      const question = `${options.dir} does not look like this kata's folder. Move all its source files to a backup?`;
      if (!(await confirmOrFail(question))) return say('Nothing was reset.');
    }
    const backup = session.workspace.reset();
    await session.start();
    say(backup ? `Your files are backed up in ${backup}` : 'There was nothing to back up.');
    say(`The starter is in ${session.workspace.folder}`);
  });
}
