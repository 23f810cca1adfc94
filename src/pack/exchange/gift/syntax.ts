/** Opens the answers of a choice, true/false or numerical question. The braces of code do not match. */
export const answersOpening = /\{\s*(?:[=~]|#\s*[-=\d.]|(?:true|false|t|f)\s*[#}])/gi;

export function escapeGift(text: string): string {
  return text.replace(/[\\#=~{}:]/g, '\\$&').replaceAll('\n', '\\n');
}

export function unescapeGift(text: string): string {
  return text.replace(/\\([\\#=~{}:n])/g, (_, character) => (character === 'n' ? '\n' : character));
}

export function isComment(line: string): boolean {
  return line.trimStart().startsWith('//');
}

/** A stretch of a GIFT file, which knows its lines, and which of its characters are syntax. */
export class Passage {
  readonly raw: string;
  /** As long as `raw`, with escapes and comments blotted out. */
  readonly syntax: string;
  readonly line: number;

  private constructor(raw: string, syntax: string, line: number) {
    this.raw = raw;
    this.syntax = syntax;
    this.line = line;
  }

  static of(raw: string, line: number): Passage {
    const blot = (text: string) => (isComment(text) ? ' '.repeat(text.length) : text.replace(/\\[\\#=~{}:n]/g, '__'));
    return new Passage(raw, raw.split('\n').map(blot).join('\n'), line);
  }

  lineAt(offset: number): number {
    return this.line + this.raw.slice(0, offset).split('\n').length - 1;
  }

  slice(start: number, end?: number): Passage {
    return new Passage(this.raw.slice(start, end), this.syntax.slice(start, end), this.lineAt(start));
  }

  /** Without the white space and comments at its ends. */
  trimmed(): Passage {
    return this.slice(this.syntax.length - this.syntax.trimStart().length, this.syntax.trimEnd().length);
  }

  /** What stands before and after the `length` characters at `offset`. All is before an offset of -1. */
  splitAt(offset: number, length: number): [Passage, Passage] {
    const at = offset < 0 ? this.raw.length : offset;
    return [this.slice(0, at), this.slice(at + length)];
  }

  /** Its lines, without those that are comments. */
  lines(): string[] {
    const syntax = this.syntax.split('\n');
    return this.raw.split('\n').filter((line, index) => syntax[index]?.trim() || !line.trim());
  }

  /** The offset of the brace that closes the one at `open`, or -1. */
  closing(open: number): number {
    let depth = 0;
    for (let at = open; at < this.syntax.length; at++) {
      if (this.syntax[at] === '{') depth++;
      else if (this.syntax[at] === '}' && --depth === 0) return at;
    }
    return -1;
  }
}
