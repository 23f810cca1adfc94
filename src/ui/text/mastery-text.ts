import { type LanguageId, languageIds, languages } from '../../engines/index.ts';
import { count } from '../../platform/english.ts';
import { type Cell, drillGrid, type Mastery } from '../../quiz/index.ts';
import { bar, beside, hang, label, pad, stack, widest, wrap } from './layout.ts';
import { scoreBars } from './question-text.ts';
import { style } from './style.ts';

/** Denser is better, and the figure stands beside it, so it reads without colour. */
function shade(cell: Cell | undefined): string {
  if (!cell) return '';
  if (cell.total === 0) return style.faint('·');
  const share = cell.right / cell.total;
  const block = share >= 0.9 ? '█' : share >= 0.7 ? '▓' : share >= 0.4 ? '▒' : '░';
  return `${(share >= 0.7 ? style.good : style.bad)(block.repeat(3))} ${Math.round(share * 100)}%`;
}

function gridLines(language: LanguageId, cells: readonly Cell[]): string[] {
  const { modifiers, locations } = drillGrid(language);
  const title = languages[language].title;
  const first = widest([title, ...modifiers.map((each) => each.title)]) + 2;
  const row = (name: string, columns: readonly string[]): string =>
    (pad(name, first) + columns.map((column) => pad(column, 10)).join('')).trimEnd();
  const cellAt = (modifier: string, location: string): Cell | undefined =>
    cells.find((cell) => cell.language === language && cell.modifier === modifier && cell.location === location);
  return [
    style.strong(
      row(
        title,
        locations.map(({ short }) => short),
      ),
    ),
    ...modifiers.map(({ id, title }) =>
      row(
        title,
        locations.map((location) => shade(cellAt(id, location.id))),
      ),
    ),
  ];
}

export function masteryLines(mastery: Mastery, width: number): string[] {
  const { katas, quizzes, answers, grid, misconceptions, next } = mastery;
  const totals = [
    `Katas ${bar(katas.done, katas.total, 10)} ${katas.done}/${katas.total}`,
    `Quizzes ${bar(quizzes.done, quizzes.total, 10)} ${quizzes.done}/${quizzes.total}`,
    count(answers, 'answer'),
  ];
  const grids = languageIds
    .filter((id) => id === mastery.language || grid.some(({ language, total }) => language === id && total > 0))
    .map((id) => gridLines(id, grid));
  const topics = mastery.topics.filter(({ total }) => total > 0).sort((a, b) => a.right / a.total - b.right / b.total);
  const half = Math.floor(width / 2);
  const bars = scoreBars(topics, width >= 76 && topics.length > 4 ? half - 1 : width);
  const middle = widest(bars) < half && bars.length > 4 ? Math.ceil(bars.length / 2) : bars.length;
  return stack(
    [
      ...wrap(totals.join('   '), width),
      ...hang(style.strong('Next: '), `${label(next.advice)}: ${style.accent(label(next.command))}`, width),
    ],
    ...grids.slice(0, -1),
    [
      ...(grids.at(-1) ?? []),
      ...wrap(style.faint('Recent drills, by modifier and by where the access stands. · not tried'), width),
    ],
    bars.length > 0 && [
      style.strong('Topics, weakest first'),
      ...beside(bars.slice(0, middle), bars.slice(middle), half + 1),
    ],
    misconceptions.length > 0 && [
      style.strong('Myths that still catch you'),
      ...misconceptions.flatMap(({ belief, truth }) =>
        hang('• ', `"${label(belief)}" ${style.faint(label(truth))}`, width),
      ),
    ],
  );
}
