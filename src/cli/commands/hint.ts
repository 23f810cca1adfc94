import { label, stack } from '../../ui/text/layout.ts';
import { markdown } from '../../ui/text/markdown.ts';
import { style } from '../../ui/text/style.ts';
import { outputWidth, show } from '../output.ts';
import { type KataOptions, withKata } from '../with-kata.ts';

export function run(id: string, options: KataOptions): Promise<void> {
  return withKata(id, options, async (session, command) => {
    const total = session.kata.hints.length;
    const isNew = await session.revealHint();
    const hints = session.hintsShown.map((hint, index) => [
      style.strong(`Hint ${index + 1} of ${total}`),
      ...markdown(hint, outputWidth()),
    ]);
    const noMore = `There are no ${total > 0 ? 'more ' : ''}hints. For the solution: ${label(command('solution'))}`;
    show(isNew ? stack(hints.at(-1)) : stack(...hints, [noMore]));
  });
}
