import { masteryOf } from '../../quiz/index.ts';
import { masteryLines } from '../../ui/text/mastery-text.ts';
import type { GlobalOptions } from '../open-catalog.ts';
import { outputWidth, sayJson, show } from '../output.ts';
import { withServices } from '../services.ts';

export function run(options: GlobalOptions & { readonly json?: boolean }): Promise<void> {
  return withServices(options, ({ catalog, progress }) => {
    const mastery = masteryOf(catalog, progress);
    if (options.json) sayJson(mastery);
    else show(masteryLines(mastery, outputWidth()));
  });
}
