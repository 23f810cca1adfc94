import { answersOpening, isComment, Passage } from './syntax.ts';

const categoryLine = /^\s*\$CATEGORY\s*:(.*)$/is;
const codeOpening = /^(```|<pre|(public |export )?(class|package|import) )/;
const mostLinesRejoined = 300;

export interface Block {
  /** With the comments above it. */
  readonly passage: Passage;
  readonly category: string;
}

/**
 * A blank line ends a question. People also leave them inside code and between answers, so one that plainly
 * stands inside a question does not.
 */
export function blocksOf(text: string): Block[] {
  const lines = text.split('\n');
  const blocks: Block[] = [];
  let category = '';
  let start = 0;
  const passageUpTo = (end: number) => Passage.of(lines.slice(start, end).join('\n'), start + 1);
  const finish = (end: number) => {
    if (end > start) blocks.push({ passage: passageUpTo(end), category });
    start = end + 1;
  };

  for (let at = 0; at < lines.length; at++) {
    const named = categoryLine.exec(lines[at] ?? '')?.[1];
    if (named !== undefined) {
      finish(at);
      category = named.trim();
    } else if (!lines[at]?.trim()) {
      const mayGoOn = at > start && at - start < mostLinesRejoined;
      if (!mayGoOn || !goesOn(passageUpTo(at), nextText(lines, at))) finish(at);
    }
  }
  finish(lines.length);
  return blocks;
}

function nextText(lines: readonly string[], at: number): string {
  return (
    lines
      .slice(at, at + 20)
      .find((line) => line.trim() && !isComment(line))
      ?.trim() ?? ''
  );
}

function goesOn(passage: Passage, next: string): boolean {
  const { syntax, raw } = passage.trimmed();
  if (!syntax || next.startsWith('::')) return false;
  const opening = [...syntax.matchAll(answersOpening)].at(-1)?.index;
  if (opening !== undefined) return passage.trimmed().closing(opening) < 0 && /^[=~#}]/.test(next);
  if (/^::.*::$/.test(syntax) || /^\{(?!.*\}.*\w)/.test(next)) return true;
  if (endsInCode(raw) || (!syntax.includes('{') && codeOpening.test(next))) return true;
  const count = (mark: string) => raw.split(mark).length - 1;
  return count('{') > count('}') || count('<pre') > count('</pre') || count('```') % 2 === 1;
}

/** The braces of an essay or a short answer are no code: its question is over. */
function endsInCode(text: string): boolean {
  return /(```|<\/pre>|[\w)];|\\\}|[;}]\s*\})$/.test(text.slice(-80));
}
