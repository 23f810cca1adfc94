import hljs from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import typescript from 'highlight.js/lib/languages/typescript';
import { languageOfFile, type Place, type Sources } from '../../engines/index.ts';
import { beside, fold, indent, type Lines, label, safe, widest } from './layout.ts';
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

/** Each file under its name, with line numbers. Files that fit side by side stand so, to keep more in view. */
export function listing(files: Sources, width: number, arrangement: 'packed' | 'stacked'): string[] {
  const blocks = Object.entries(files).map(([file, text]) => {
    const lines = highlight(text.trimEnd(), languageOfFile(file));
    const digits = Math.max(2, String(lines.length).length);
    return [style.strong(label(file)), ...lines.flatMap((line, index) => numbered(line, index + 1, digits, width))];
  });
  const rows: Lines[] = [];
  for (const block of blocks) {
    const last = rows.at(-1);
    if (arrangement === 'packed' && last && widest(last) + 3 + widest(block) <= width) {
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
