import type { Catalog } from '../../pack/index.ts';
import { nearest } from '../../platform/nearest.ts';
import { UserError } from '../../platform/user-error.ts';
import type { Scope } from '../../progress/index.ts';
import { scopeOfTopic, topicsOf } from '../../quiz/index.ts';
import { confirmOrFail } from '../ask.ts';
import type { GlobalOptions } from '../open-catalog.ts';
import { say } from '../output.ts';
import { withServices } from '../services.ts';

const everything: Scope = { kata: () => true, quiz: () => true, lesson: () => true, answer: () => true };

export function run(topic: string | undefined, options: GlobalOptions & { readonly yes?: boolean }): Promise<void> {
  return withServices(options, async ({ catalog, progress }) => {
    const scope = topic === undefined ? everything : requireTopic(catalog, topic);
    const what = topic === undefined ? 'all your progress' : `your progress in "${topic}"`;
    if (!options.yes && !(await confirmOrFail(`Reset ${what}? It is backed up first.`)))
      return say('Nothing was reset.');
    const backup = await progress.reset(scope);
    say(`Reset ${what}. Your kata files are untouched.\nTo undo it, run: encap-kata progress import "${backup}"`);
  });
}

function requireTopic(catalog: Catalog, topic: string): Scope {
  const topics = topicsOf(catalog);
  if (topics.includes(topic)) return scopeOfTopic(catalog, topic);
  throw new UserError(
    `There is no topic "${topic}".`,
    `Did you mean "${nearest(topic, topics)}"? The topics: ${topics.join(', ')}.`,
  );
}
