import { say } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions): Promise<void> {
  return withKata(id, options, async (session) => {
    const backup = session.workspace.reset();
    await session.start();
    say(backup ? `Your files are backed up in ${backup}` : 'There was nothing to back up.');
    say(`The starter is in ${session.workspace.folder}`);
  });
}
