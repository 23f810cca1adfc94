import { Lexer, type Token } from 'marked';

export interface Span {
  readonly style: 'text' | 'code' | 'strong' | 'em';
  readonly text: string;
}

/** The lexer is slow on long runs of punctuation, so a longer paragraph is escaped without asking it. */
const longestChecked = 2000;
const escapes: readonly ((text: string) => string)[] = [(text) => text, escapeLineStarts, escapeLikely, escapeMarks];

/** Markdown that shows exactly these spans, with as few backslashes as will do it. */
export function paragraphOf(given: readonly Span[]): string {
  const spans = merged(given);
  const [only] = spans;
  if (spans.length === 1 && only?.style === 'text' && /^\p{L}[\p{L}\p{N} ,.?'()]*$/u.test(only.text)) return only.text;

  const unstressed = merged(spans.map((span) => (span.style === 'code' ? span : { ...span, style: 'text' })));
  if (spans.reduce((length, span) => length + span.text.length, 0) <= longestChecked) {
    for (const wanted of [spans, unstressed]) {
      const faithful = escapes.map((way) => written(wanted, way)).find((markdown) => shows(markdown, wanted));
      if (faithful !== undefined) return faithful;
    }
  }
  return written(unstressed, (text) => text.replace(/[!-/:-@[-`{-~]/g, '\\$&'));
}

export function fenced(code: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBackticks(code) + 1));
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

function escapeLineStarts(text: string): string {
  return text
    .replace(/^(?:[-+*](?= |$)|#(?=#* |#*$)|>|[-=_*](?=[-=_* ]*$))/gm, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/gm, '$1\\$2');
}

/** Leaves alone what is harmless in most places: `a * b`, `snake_case`, `List<String>` and `items[0]`. */
function escapeLikely(text: string): string {
  const likely = /\\(?=[!-/:-@[-`{-~\n]|$)|`|(?<! )[*~]|[*~](?! )|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])\(|&(?=#?\w+;)/gi;
  return escapeLineStarts(text.replace(likely, '\\$&'));
}

function escapeMarks(text: string): string {
  return escapeLineStarts(text.replace(/[\\`*_~[<&|]/g, '\\$&'));
}

function written(spans: readonly Span[], escaped: (text: string) => string): string {
  const write = ({ style, text }: Span) => {
    if (style === 'code') return codeSpan(text);
    const mark = { text: '', em: '*', strong: '**' }[style];
    return mark + escaped(text) + mark;
  };
  return spans.map(write).join('');
}

function codeSpan(code: string): string {
  const ticks = '`'.repeat(longestBackticks(code) + 1);
  const padding = /^`|`$/.test(code) || (code.startsWith(' ') && code.endsWith(' ') && code.trim()) ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function shows(markdown: string, wanted: readonly Span[]): boolean {
  const [block, ...others] = new Lexer({ gfm: true }).lex(markdown);
  if (block?.type !== 'paragraph' || others.length > 0) return false;
  const shown = merged((block.tokens ?? []).flatMap((token) => spansOf(token, 'text')));
  return JSON.stringify(shown) === JSON.stringify(wanted);
}

/** A token that is none of ours shows as nothing, which fails the comparison. */
function spansOf(token: Token, style: Span['style']): Span[] {
  switch (token.type) {
    case 'strong':
    case 'em':
      return (token.tokens ?? []).flatMap((inner) => spansOf(inner, token.type === 'em' ? 'em' : 'strong'));
    case 'codespan':
      return [{ style: 'code', text: token.text }];
    case 'escape':
      return [{ style, text: token.text }];
    case 'link':
      return token.raw === token.text ? [{ style, text: token.raw }] : [];
    case 'text':
      return /&#?\w+;/.test(token.raw) ? [] : [{ style, text: token.raw }];
    case 'html':
      return [{ style, text: token.raw }];
    default:
      return [];
  }
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { style, text } of spans) {
    if (text) result.push({ style, text: (result.at(-1)?.style === style ? result.pop()?.text : '') + text });
  }
  return result;
}
