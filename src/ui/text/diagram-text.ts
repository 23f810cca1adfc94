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

function boxLines({ name, kind, access, tooOpen, fields, methods }: Box, width: number, footer = ''): string[] {
  const room = width - 4;
  const row = (each: Row): string =>
    entry(label(`${symbols[each.access]} ${each.signature}${each.type && `: ${each.type}`}`), each.tooOpen, room);
  const title = entry(label(`${symbols[access]} ${kind === 'class' ? '' : `«${kind}» `}${name}`), tooOpen, room);
  const parts = [fields.map(row), methods.map(row)].filter((part) => part.length > 0);
  const inner = widest([title, footer, ...parts.flat()]);
  const { faint } = style;
  const rule = (left: string, right: string): string => faint(`${left}${'─'.repeat(inner + 2)}${right}`);
  return [
    `${faint('┌')} ${style.strong(title)} ${faint(`${'─'.repeat(inner - widthOf(title))}┐`)}`,
    ...parts.flatMap((part, index) => [
      ...(index > 0 ? [rule('├', '┤')] : []),
      ...part.map((line) => `${faint('│')} ${pad(line, inner)} ${faint('│')}`),
    ]),
    footer ? faint(`└ ${footer} ${'─'.repeat(inner - widthOf(footer))}┘`) : rule('└', '┘'),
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

/** The whole diagram if it fits. If not, the box most in need of a look, cut to the members that most are. */
export function diagramWithin(diagram: Diagram, width: number, rows: number): string[] {
  const whole = diagramLines(diagram, width);
  if (whole.length <= rows) return whole;
  const boxes = diagram.flatMap((group) => group.boxes);
  const box = boxes.find((each) => [each, ...each.fields, ...each.methods].some(({ tooOpen }) => tooOpen)) ?? boxes[0];
  // A box has three lines that are not members.
  const room = rows - 3;
  if (!box || room < 1) return [];
  const kept = [...box.fields, ...box.methods].sort((a, b) => Number(b.tooOpen) - Number(a.tooOpen)).slice(0, room);
  const isKept = (row: Row): boolean => kept.includes(row);
  const isAll = boxes.length === 1 && kept.length === box.fields.length + box.methods.length;
  const cut = { ...box, fields: box.fields.filter(isKept), methods: box.methods.filter(isKept) };
  return boxLines(cut, width, isAll ? '' : 'u shows all');
}
