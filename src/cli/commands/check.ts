import { isFolder } from '../../platform/file-tree.ts';
import { exitCodes, UserError } from '../../platform/user-error.ts';
import { sayJson } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions & { readonly json?: boolean }): Promise<void> {
  return withKata(id, options, async (session, command) => {
    const { folder } = session.workspace;
    if (!isFolder(folder)) {
      throw new UserError(`There is nothing to check: ${folder} does not exist.`, `To begin, run: ${command('start')}`);
    }
    const judgement = await session.check();
    if (options.json) sayJson(judgement.verdict);
    else (await import('../plain/verdict.ts')).showVerdict(session, judgement, command('hint'));
    if (judgement.verdict.status === 'fail') process.exitCode = exitCodes.failedCheck;
  });
}
