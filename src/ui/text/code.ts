import hljs from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import typescript from 'highlight.js/lib/languages/typescript';
import { languageOfFile, type Place, type Sources } from '../../engines/index.ts';
import { beside, fold, indent, type Lines, label, safe, widest, widthOf } from './layout.ts';
import { isColoured, type Style, style } from './style.ts';

hljs.registerLanguage('java', java);
hljs.registerLanguage('typescript', typescript);

const scopes: Readonly<Record<string, Style>> = {
  keyword: style.keyword,
  literal: style.accent,
  number: style.accent,
  string: style.good,
  comment: style.faint,
  meta: style.faint,
};
const entities: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', '#x27': "'" };
const longestHighlighted = 20_000;

export function highlight(code: string, language: string | undefined): string[] {
  const text = safe(code);
  if (!isColoured || !language || !hljs.getLanguage(language) || text.length > longestHighlighted) {
    return text.split('\n');
  }
  const open: (Style | undefined)[] = [];
  const html = hljs.highlight(text, { language, ignoreIllegals: true }).value;
  const styled = html.replace(/<span class="(?:hljs-)?([^" ]*)[^>]*>|<\/span>|[^<]+/g, (piece, scope?: string) => {
    if (scope !== undefined) open.push(scopes[scope]);
    else if (piece === '</span>') open.pop();
    else {
      const plain = piece.replace(/&(lt|gt|amp|quot|#x27);/g, (entity, name: string) => entities[name] ?? entity);
      return open.findLast(Boolean)?.(plain) ?? plain;
    }
    return '';
  });
  return styled.split('\n');
}

function numbered(line: string, number: number, digits: number, width: number): string[] {
  const gutter = (text: string): string => style.faint(`${text.padStart(digits)} │ `);
  return indent(fold(line, width - digits - 3), gutter(String(number)), gutter(''));
}

/** One numbered line, without its indentation. */
export function excerpt(sources: Sources, { file, line }: Place, width: number): string[] {
  const text = sources[file]?.split('\n')[line - 1]?.trim().slice(0, 300);
  return text ? numbered(highlight(text, languageOfFile(file)).join(''), line, 4, width) : [];
}

/** `packed` puts files that fit side by side. `tight` moves each name beside its file's first line. */
export type Arrangement = 'stacked' | 'packed' | 'tight';

/** Each file with its name and line numbers. */
export function listing(files: Sources, width: number, arrangement: Arrangement): string[] {
  const rows: Lines[] = [];
  for (const [file, text] of Object.entries(files)) {
    const lines = highlight(text.trimEnd(), languageOfFile(file));
    const digits = Math.max(2, String(lines.length).length);
    const [first = '', ...rest] = lines.flatMap((line, index) => numbered(line, index + 1, digits, width));
    const name = style.strong(label(file));
    const gap = width - widthOf(first) - widthOf(name) - 2;
    const block = [name, first, ...rest];
    const last = rows.at(-1);
    if (arrangement === 'tight' && gap >= 2) {
      rows.push([`${first} ${style.faint('─'.repeat(gap))} ${name}`, ...rest]);
    } else if (arrangement === 'packed' && last && widest(last) + 3 + widest(block) <= width) {
      rows[rows.length - 1] = beside(last, block, widest(last) + 3);
    } else rows.push(block);
  }
  return rows.flat();
}

export function diffLines(diff: Lines, width: number): string[] {
  return diff.flatMap((line) => {
    const byMark: Readonly<Record<string, Style>> = { '+': style.good, '-': style.bad, '@': style.faint };
    const paint = /^(--- yours|\+\+\+ solution)\//.test(line) ? style.strong : byMark[line.charAt(0)];
    return fold(safe(line), width).map((part) => paint?.(part) ?? part);
  });
}

export function comparison(diff: Lines, width: number): string[] {
  if (diff.length === 0) return ['Your code is the same as the model solution.'];
  return [style.strong('From your code (-) to the model solution (+)'), ...diffLines(diff, width)];
}
