import { readTask } from '../../pack/index.ts';
import { series } from '../../platform/english.ts';
import { label, stack } from '../../ui/text/layout.ts';
import { markdown } from '../../ui/text/markdown.ts';
import { style } from '../../ui/text/style.ts';
import { outputWidth, show } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions): Promise<void> {
  return withKata(id, options, async (session, command) => {
    const { kata, workspace } = session;
    const begun = workspace.hasWork();
    const added = await session.start();
    const restored = added.length > 0 ? ` Added what was missing: ${series(added)}.` : '';
    show(
      stack(
        [style.strong(label(kata.title))],
        markdown(readTask(kata), outputWidth()),
        [
          `Your files are in ${workspace.folder}`,
          ...(begun ? [`You had begun already, so nothing was overwritten.${restored}`] : []),
          `Open them in your editor, and run: ${command('watch')}`,
        ].map(label),
      ),
    );
  });
}
