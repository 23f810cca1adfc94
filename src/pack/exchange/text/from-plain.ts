import { fenced, paragraphOf, type Span } from './spans.ts';

/** People type these two in plain text and mean them. Backticks round `${…}` are TypeScript's own. */
const meantMarks = /((?<!`)`(?![^`\n]*\$\{)[^`\n]+`(?!`)|(?<![\w*])\*\*\p{L}[^*\n]*(?<=\S)\*\*(?![\w*]))/u;

/** Markdown that shows the text as it was typed. Lines of code become a code block, which keeps their indentation. */
export function plainToMarkdown(text: string): string {
  const lines = text.split('\n').map((line) => line.replaceAll('\u00a0', ' ').trimEnd());
  if (lines.filter(Boolean).length < 2) return prose(lines).join('');

  const blocks: string[] = [];
  let proseStart = 0;
  for (let at = 0; at < lines.length; at++) {
    const { end, markdown } = fenceAt(lines, at) ?? codeAt(lines, at);
    if (markdown) {
      blocks.push(prose(lines.slice(proseStart, at)).join('\n\n'), markdown);
      proseStart = end + 1;
    }
    at = end;
  }
  return [...blocks, prose(lines.slice(proseStart)).join('\n\n')].filter(Boolean).join('\n\n');
}

export function looksLikeCode(line: string): boolean {
  const code = (line.split(/\s\/\//)[0] ?? '').trim();
  if (/^(\/\/|\/\*|@[A-Z]|\})|[{}]$/.test(code)) return true;
  if (code.endsWith(';')) return /[=(.<[]/.test(code) || code.split(' ').length <= 5;
  return /^(\t| {2})/.test(line) && /=|\w\(/.test(code);
}

/** Without the indentation that all the lines share. */
export function dedented(lines: readonly string[]): string[] {
  const indents = lines.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(shared));
}

interface Run {
  readonly end: number;
  /** Missing where the lines up to `end` turned out to be prose. */
  readonly markdown?: string;
}

function fenceAt(lines: readonly string[], start: number): Run | undefined {
  const [opening, language] = /^\s*```(\w*)$/.exec(lines[start] ?? '') ?? [];
  if (!opening) return undefined;
  let end = start + 1;
  while (end < lines.length && lines[end]?.trim() !== '```') end++;
  return end > start + 1 ? { end, markdown: fenced(lines.slice(start + 1, end).join('\n'), language) } : undefined;
}

function codeAt(lines: readonly string[], start: number): Run {
  const belongs = (at: number) => {
    const line = lines[at] ?? '';
    const opensBlock = lines[at + 1]?.trim() === '{' || /^(if|else|for|while|do|case|def)\b.*[):e]$|^else$/.test(line);
    return !line.includes('```') && (/^(\t| {2})/.test(line) || looksLikeCode(line) || (line !== '' && opensBlock));
  };
  if (!belongs(start)) return { end: start };
  let end = start;
  for (let at = start + 1; at < lines.length && (!lines[at] || belongs(at)); at++) if (lines[at]) end = at;
  const run = lines.slice(start, end + 1);
  const isCode = run.some(looksLikeCode) || new Set(run.filter(Boolean).map((line) => line.search(/\S/))).size > 1;
  return { end, markdown: isCode || lines[start - 1] === '' ? fenced(dedented(run).join('\n')) : undefined };
}

function prose(lines: readonly string[]): string[] {
  const text = lines.map((line) => line.trim()).join('\n');
  const paragraphs = text.trim().split(/\n{2,}/);
  return paragraphs.filter(Boolean).map((paragraph) => paragraphOf(paragraph.split(meantMarks).map(spanOf)));
}

function spanOf(text: string, index: number): Span {
  if (index % 2 === 0) return { style: 'text', text };
  return text.startsWith('`')
    ? { style: 'code', text: text.slice(1, -1) }
    : { style: 'strong', text: text.slice(2, -2) };
}
