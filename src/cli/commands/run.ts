import { exitCodes, UserError } from '../../platform/user-error.ts';
import { demoLines, isShutOut } from '../../ui/text/run-text.ts';
import { outputWidth, show } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions): Promise<void> {
  return withKata(id, options, async (session, command) => {
    const demo = await session.runDemo();
    const { kind } = demo.execution;
    if (kind === 'no-program') {
      throw new UserError(`${session.kata.id} has no demo program.`, `To test your code, run: ${command('check')}`);
    }
    show(demoLines(demo, outputWidth()));
    // A demo that is refused, or stopped by the learner's own exception, shows the kata at work. That is no failure.
    if (kind === 'stopped' || (kind === 'broken' && !isShutOut(demo))) process.exitCode = exitCodes.failedCheck;
  });
}
