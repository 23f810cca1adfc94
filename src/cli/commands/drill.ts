import { languages } from '../../engines/index.ts';
import type { QuizDocument } from '../../pack/index.ts';
import { type DrillOptions, Practice } from '../../quiz/index.ts';
import { sayJson } from '../output.ts';
import { type PlayOptions, play } from '../play.ts';
import { withServices } from '../services.ts';

export function run(options: PlayOptions & DrillOptions & { readonly json?: boolean }): Promise<void> {
  return withServices(options, async (services) => {
    const practice = new Practice(services);
    if (!options.json) return play(practice.drill(options), services, options);
    const asks = practice.drillAsks(options);
    const questions = Array.from({ length: options.count ?? 10 }).flatMap(() => asks.next().value?.question ?? []);
    sayJson({ title: `${languages[options.language].title} drill`, questions } satisfies QuizDocument);
  });
}
