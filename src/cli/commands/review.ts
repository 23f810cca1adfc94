import { Practice, scheduleOf } from '../../quiz/index.ts';
import { nothingDue } from '../../ui/text/question-text.ts';
import { say } from '../output.ts';
import { type PlayOptions, play } from '../play.ts';
import { withServices } from '../services.ts';

export function run(options: PlayOptions & { readonly count?: number }): Promise<void> {
  return withServices(options, async (services) => {
    const round = await new Practice(services).review(options.count);
    if (round.current) await play(round, services, options);
    else say(nothingDue(scheduleOf(services.catalog, services.progress).nextDay));
  });
}
