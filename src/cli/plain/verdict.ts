import type { Judgement, KataSession } from '../../kata/index.ts';
import { readDebrief } from '../../pack/index.ts';
import { comparison } from '../../ui/text/code.ts';
import { label, stack } from '../../ui/text/layout.ts';
import { markdown } from '../../ui/text/markdown.ts';
import { style } from '../../ui/text/style.ts';
import { report } from '../../ui/text/verdict-text.ts';
import { outputWidth, show } from '../output.ts';

export function showVerdict(session: KataSession, judgement: Judgement, hintCommand: string): void {
  const { kata } = session;
  const width = outputWidth();
  const top = stack([style.strong(label(kata.title))], report(judgement, width));
  if (judgement.verdict.status === 'fail') {
    show(stack(top, [`Not there yet.${kata.hints.length > 0 ? ` For a hint: ${label(hintCommand)}` : ''}`]));
    return;
  }
  show(
    stack(
      top,
      [style.good('Solved! Every check passed.')],
      markdown(readDebrief(kata) ?? '', width),
      comparison(session.solutionDiff(judgement.sources), width),
    ),
  );
}
