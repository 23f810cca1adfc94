import { UserError } from '../../platform/user-error.ts';
import { type ExamOptions, Practice } from '../../quiz/index.ts';
import { type PlayOptions, play } from '../play.ts';
import { withServices } from '../services.ts';

export function run(options: PlayOptions & Partial<ExamOptions>): Promise<void> {
  return withServices(options, async (services) => {
    const round = await new Practice(services).exam({
      ...options,
      language: options.language ?? services.path.language,
    });
    if (!round.current) {
      throw new UserError(
        `There is no pack "${options.from}" with questions.`,
        '"encap-kata pack list" shows the packs.',
      );
    }
    await play(round, services, options);
  });
}
