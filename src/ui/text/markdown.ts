import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { highlight } from './code.ts';
import { beside, fold, indent, safe, stack, widest, widthOf, wrap } from './layout.ts';
import { isColoured, style } from './style.ts';

/** A screen asks for the same texts at every key and every save. */
const rendered = new Map<string, readonly string[]>();
const textsKept = 100;

/**
 * Markdown as terminal lines. HTML is shown as typed, so `List<String>` survives.
 * A document's paragraphs are reflowed. In a question, a line break is kept.
 */
export function markdown(text: string, width: number, breaks: 'reflow' | 'keep' = 'reflow'): string[] {
  const key = `${width} ${breaks} ${text}`;
  const lines = rendered.get(key) ?? render(safe(text), width, breaks === 'keep');
  if (rendered.size >= textsKept) rendered.clear();
  rendered.set(key, lines);
  return [...lines];
}

function render(source: string, width: number, breaks: boolean): string[] {
  try {
    return blocks(new Lexer({ gfm: true, breaks }).lex(source), width);
  } catch {
    // Markdown nested deeply enough to overflow the lexer still reads as text.
    return wrap(source, width);
  }
}

function blocks(tokens: readonly Token[], width: number): string[] {
  return stack(...tokens.map((token) => block(token as MarkedToken, width)));
}

function block(token: MarkedToken, width: number): string[] {
  switch (token.type) {
    case 'space':
    case 'def':
      return [];
    case 'heading':
      return wrap(style.strong(inline(token.tokens)), width);
    case 'code':
      return indent(
        highlight(token.text, token.lang).flatMap((line) => fold(line, width - 2)),
        '  ',
      );
    case 'blockquote':
      return indent(blocks(token.tokens, width - 2), style.faint('│ '), style.faint('│ '));
    case 'list':
      return token.items.flatMap((item, index) => {
        const bullet = token.ordered ? `${Number(token.start) + index}. ` : '• ';
        return indent(
          item.tokens.flatMap((each) => block(each as MarkedToken, width - bullet.length)),
          bullet,
        );
      });
    case 'table':
      return table(token, width);
    case 'hr':
      return [style.faint('─'.repeat(Math.max(1, width)))];
    case 'paragraph':
    case 'text':
      return wrap(inline(token.tokens ?? [token]), width);
    default:
      return wrap(token.raw.trimEnd(), width);
  }
}

const entities: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

function inline(tokens: readonly Token[]): string {
  return tokens.map((token) => span(token as MarkedToken)).join('');
}

function span(token: MarkedToken): string {
  switch (token.type) {
    case 'strong':
      return style.strong(inline(token.tokens));
    case 'em':
      return style.emphasis(inline(token.tokens));
    case 'codespan':
      return isColoured ? style.accent(token.text) : `\`${token.text}\``;
    case 'link':
      return token.raw.startsWith('[') ? `${inline(token.tokens)} (${token.href})` : token.raw;
    case 'br':
      return '\n';
    case 'escape':
      return token.text;
    case 'text':
      return token.raw
        .replace(/ *\n */g, ' ')
        .replace(/&(lt|gt|amp|quot|nbsp);/g, (all, name) => entities[name] ?? all);
    default:
      return token.raw;
  }
}

function table({ header, rows }: Tokens.Table, width: number): string[] {
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens)));
  const widths = header.map((_, column) => widest(cells.map((row) => row[column] ?? '')) + 2);
  while (widths.reduce((sum, each) => sum + each) > width + 2 && Math.max(...widths) > 6) {
    widths[widths.indexOf(Math.max(...widths))] = Math.max(...widths) - 1;
  }
  const [top = [], ...rest] = cells.map((row) =>
    row.reduceRight<string[]>((right, cell, column) => {
      const own = widths[column] ?? widthOf(cell);
      return beside(wrap(cell, own - 2), right, own);
    }, []),
  );
  const rule = style.faint('─'.repeat(widest([...top, ...rest.flat()])));
  return [...top.map(style.strong), rule, ...rest.flat()];
}
