import type { Notes } from '../notes.ts';
import { type Converted, htmlToMarkdown } from '../text/from-html.ts';
import { dedented, plainToMarkdown } from '../text/from-plain.ts';
import { hasTag } from '../text/html-tags.ts';
import { parseHtml } from '../text/html-tree.ts';
import { type Passage, unescapeGift } from './syntax.ts';

const formatMark = /^\s*\[(html|moodle|plain|markdown)\]/i;

/** Turns the texts of one question into Markdown. Each is in the format of the stem, unless it names its own. */
export class Texts {
  readonly #format: string;
  readonly #notes: Notes;

  constructor(stem: string, notes: Notes) {
    this.#format = formatMark.exec(stem)?.[1] ?? 'moodle';
    this.#notes = notes;
  }

  stem(raw: string, line: number): Converted {
    const text = unescapeGift(raw.replace(formatMark, '')).trim();
    const lose = (message: string) => this.#notes.check(line, message);
    switch ((formatMark.exec(raw)?.[1] ?? this.#format).toLowerCase()) {
      case 'markdown':
        return { markdown: text };
      case 'plain':
        return { markdown: plainToMarkdown(text) };
      case 'html':
        return htmlToMarkdown(text, { lineBreaks: 'spaces', lose });
      default:
        if (hasTag(text.replace(/`[^`]*`/g, ''))) return htmlToMarkdown(text, { lineBreaks: 'kept', lose });
        return { markdown: plainToMarkdown(text.replace(/&#?\w+;/g, (entity) => parseHtml(entity).join(''))) };
    }
  }

  /** An answer or its feedback. Lines after the first are indented to suit the file, which is no part of the text. */
  answer(passage: Passage): string {
    const trimmed = passage.trimmed();
    const [first = '', ...rest] = trimmed.lines();
    const lines = trimmed.raw.includes('<pre') ? rest : dedented(rest);
    return this.stem([first, ...lines].join('\n'), trimmed.line).markdown;
  }
}
