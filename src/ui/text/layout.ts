import { homedir } from 'node:os';
import { sep } from 'node:path';
import wrapAnsi from 'wrap-ansi';
import { inert } from '../../platform/inert-text.ts';
import { style } from './style.ts';
import widthOf from './width.ts';

export { widthOf };

/** Styled text that is ready to show. Text from outside gets in only through `safe`. */
export type Lines = readonly string[];

export function safe(text: string): string {
  return inert(text).replaceAll('\t', '    ');
}

/** Outside text for a place that has one line. */
export function label(text: string): string {
  return safe(text).replace(/\s*\n\s*/g, ' ');
}

export function widest(lines: Lines): number {
  return lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** Breaks between words. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    if (widthOf(line) <= width) return [line];
    const margin = line.match(/^ {0,12}/)?.[0] ?? '';
    return indent(wrapAnsi(line, Math.max(1, width - margin.length), { hard: true }).split('\n'), margin);
  });
}

/** Breaks anywhere, and keeps every space: for code. */
export function fold(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  return wrapAnsi(line, Math.max(2, width), { hard: true, wordWrap: false, trim: false }).split('\n');
}

export function clip(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${fold(text, width - 1)[0]}…`;
}

export function indent(lines: Lines, first: string, rest: string = ' '.repeat(widthOf(first))): string[] {
  return lines.map((line, index) => (index === 0 ? first : rest) + line);
}

/** `text` wrapped under its own start, after `lead`. */
export function hang(lead: string, text: string, width: number): string[] {
  return indent(wrap(text, width - widthOf(lead)), lead);
}

/** The blocks that are not empty, with a blank line between. */
export function stack(...blocks: readonly (Lines | false | undefined)[]): string[] {
  return blocks.flatMap((block) => (block && block.length > 0 ? ['', ...block] : [])).slice(1);
}

export function beside(left: Lines, right: Lines, leftWidth: number): string[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    right[row] ? pad(left[row] ?? '', leftWidth) + right[row] : (left[row] ?? ''),
  );
}

/** The first `most` lines, saying so if there are more. */
export function head(lines: Lines, most: number): string[] {
  if (lines.length <= most) return [...lines];
  return [...lines.slice(0, most - 1), style.faint(`… and ${lines.length - most + 1} more lines`)];
}

export function bar(part: number, whole: number, cells: number): string {
  const rounded = Math.round((cells * part) / Math.max(1, whole));
  const full = part > 0 ? Math.max(1, part < whole ? Math.min(cells - 1, rounded) : cells) : 0;
  return style.good('█'.repeat(full)) + style.faint('░'.repeat(cells - full));
}

/** With `~` for the home folder, where a shell would understand that. */
export function shortPath(path: string): string {
  const home = homedir();
  return label(process.platform !== 'win32' && path.startsWith(home + sep) ? `~${path.slice(home.length)}` : path);
}
