import type { Access } from '../../engines/index.ts';
import type { Box, Diagram, Row } from '../../kata/index.ts';
import { beside, clip, type Lines, label, pad, widest, widthOf } from './layout.ts';
import { style } from './style.ts';

const symbols: Readonly<Record<Access, string>> = { public: '+', protected: '#', package: '~', private: '-' };
const openMark = ' ← open';

export const diagramKey = '+ public   # protected   ~ package   - private   ← open: too visible';

function entry(text: string, tooOpen: boolean, width: number): string {
  return tooOpen ? style.bad(clip(text, width - openMark.length) + openMark) : clip(text, width);
}

function boxLines({ name, kind, access, tooOpen, fields, methods }: Box, width: number): string[] {
  const room = width - 4;
  const row = (each: Row): string =>
    entry(label(`${symbols[each.access]} ${each.signature}${each.type && `: ${each.type}`}`), each.tooOpen, room);
  const title = entry(label(`${symbols[access]} ${kind === 'class' ? '' : `«${kind}» `}${name}`), tooOpen, room);
  const parts = [fields.map(row), methods.map(row)].filter((part) => part.length > 0);
  const inner = widest([title, ...parts.flat()]);
  const { faint } = style;
  const rule = (left: string, right: string): string => faint(`${left}${'─'.repeat(inner + 2)}${right}`);
  return [
    `${faint('┌')} ${style.strong(title)} ${faint(`${'─'.repeat(inner - widthOf(title))}┐`)}`,
    ...parts.flatMap((part, index) => [
      ...(index > 0 ? [rule('├', '┤')] : []),
      ...part.map((line) => `${faint('│')} ${pad(line, inner)} ${faint('│')}`),
    ]),
    rule('└', '┘'),
  ];
}

/** Each package's name, then its boxes, side by side as far as they fit. */
export function diagramLines(diagram: Diagram, width: number): string[] {
  return diagram.flatMap(({ group, boxes }) => {
    const rows: Lines[] = [];
    for (const box of boxes.map((each) => boxLines(each, width))) {
      const last = rows.at(-1);
      if (last && widest(last) + 1 + widest(box) <= width) rows[rows.length - 1] = beside(last, box, widest(last) + 1);
      else rows.push(box);
    }
    return [...(group ? [style.faint(clip(label(group), width))] : []), ...rows.flat()];
  });
}
