import { diffLines } from '../../ui/text/code.ts';
import { confirmOrFail } from '../ask.ts';
import { note, say, show } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions & { readonly yes?: boolean }): Promise<void> {
  return withKata(id, options, async (session, command) => {
    if (!session.passed && !options.yes && !(await confirmOrFail('You have not solved this yet. Show the solution?'))) {
      return note(`Not shown. For a hint: ${command('hint')}`);
    }
    const diff = session.solutionDiff();
    if (diff.length > 0) show(diffLines(diff, Infinity));
    else say('Your code is the same as the model solution.');
  });
}
