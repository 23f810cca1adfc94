import type { Sources } from '../../../engines/index.ts';
import { type Element, find, hasClass, type Node, parseHtml } from './html-tree.ts';
import { fenced, paragraphOf, type Span } from './spans.ts';
import { classes } from './to-html.ts';

export interface HtmlOptions {
  /** Moodle's own format, and a spreadsheet's cell, show a line end as a line break. */
  readonly lineBreaks: 'kept' | 'spaces';
  /** Told of what a terminal cannot show. */
  readonly lose: (message: string) => void;
}

export interface Converted {
  readonly markdown: string;
  /** The source files, where the HTML is what we exported. */
  readonly files?: Sources;
}

const blockNames = /^(p|div|section|figure|figcaption|center|caption|d[ltd]|li|tr|hr|h[1-6])$/;
const codeNames = /^(code|tt|kbd|samp)$/;
const mediaNames = /^(img|svg|audio|video|iframe)$/;

export function htmlToMarkdown(html: string, options: HtmlOptions): Converted {
  const nodes = parseHtml(html);
  const listings = nodes.filter((node): node is Element => typeof node !== 'string' && hasClass(node, classes.file));
  const files = listings.map(({ children }) => [codeIn(find(children, 'p')).trim(), codeIn(find(children, 'pre'))]);
  const rest = nodes.filter((node) => typeof node === 'string' || !hasClass(node, classes.file));
  return { markdown: new Flow(options).add(rest).markdown(), files: Object.fromEntries(files) };
}

/** Gathers inline content into paragraphs, between the blocks that stand alone. */
class Flow {
  readonly #options: HtmlOptions;
  readonly #blocks: string[] = [];
  #spans: Span[] = [];
  /** White space waits here, outside any emphasis, until more text shows that it is not at the end. */
  #gap = '';

  constructor(options: HtmlOptions) {
    this.#options = options;
  }

  add(nodes: readonly Node[], style: Span['style'] = 'text'): this {
    for (const node of nodes) {
      if (typeof node === 'string') this.#text(node, style);
      else this.#element(node, style);
    }
    return this;
  }

  markdown(): string {
    this.#block('');
    return this.#blocks.join('\n\n');
  }

  #element(element: Element, style: Span['style']): void {
    const { name, children, attributes } = element;
    if (name === 'script' || name === 'style') return;
    if (name === 'br') this.#lineBreak();
    else if (name === 'pre' || codeNames.test(name)) this.#code(element);
    else if (name === 'ul' || name === 'ol') this.#block(this.#list(element));
    else if (name === 'table') this.#block(this.#table(element));
    else if (name === 'blockquote') this.#block(this.#inner(children).replace(/^/gm, '> ').replace(/^> $/gm, '>'));
    else if (mediaNames.test(name)) {
      this.#options.lose(`A terminal cannot show the <${name}> here. See that the question works without it.`);
      this.#text(`[${attributes.alt || (name === 'img' ? 'picture' : name)}]`, style);
    } else if (blockNames.test(name)) {
      this.#block('');
      this.add(children, /^h\d/.test(name) ? 'strong' : style).#block('');
    } else {
      // Without a mark, 2<sup>3</sup> would read as 23.
      if (name === 'sup' || name === 'sub') this.#text(name === 'sup' ? '^' : '_', style);
      this.add(children, /^(b|strong)$/.test(name) ? 'strong' : /^(i|em|var)$/.test(name) ? 'em' : style);
      const { href = '' } = attributes;
      if (/^https?:/.test(href) && href !== codeIn(children)) this.#text(` (${href})`, 'text');
    }
  }

  #text(text: string, style: Span['style']): void {
    for (const [piece] of text.matchAll(/\S+|\n|[^\S\n]+/g)) {
      if (piece === '\n' && this.#options.lineBreaks === 'kept') this.#gap = '\n';
      else if (piece.trim()) this.#span({ style, text: piece });
      else this.#gap ||= ' ';
    }
  }

  #span(span: Span): void {
    const last = this.#spans.at(-1);
    if (last)
      this.#spans.push({
        style: last.style === span.style && last.style !== 'code' ? span.style : 'text',
        text: this.#gap,
      });
    this.#spans.push(span);
    this.#gap = '';
  }

  #lineBreak(): void {
    if (this.#gap === '\n') this.#block('');
    else this.#gap = '\n';
  }

  #code(element: Element): void {
    const code = codeIn(element.children);
    if (!code.trim()) this.#text(code, 'text');
    else if (element.name !== 'pre' && !code.includes('\n')) this.#span({ style: 'code', text: code });
    else {
      const marks = [element, ...find(element.children, 'code')].map(({ attributes }) => attributes.class);
      this.#block(fenced(code.replace(/^\n/, ''), /\blang(?:uage)?-([\w+#-]+)/.exec(marks.join(' '))?.[1]));
    }
  }

  #list({ name, attributes, children }: Element): string {
    const start = Number(/^\d{1,8}$/.exec(attributes.start ?? '')?.[0] ?? 1);
    const items = children.filter((child) => typeof child !== 'string' || child.trim());
    const lines = items.map((item, index) => {
      const marker = name === 'ol' ? `${start + index}. ` : '- ';
      return marker + this.#inner([item]).replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
    });
    return lines.join('\n');
  }

  #table({ children }: Element): string {
    const rows = find(children, 'tr').map((row) =>
      find(row.children, 'td', 'th').map((cell) => this.#inner(cell.children)),
    );
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    // A table that only lays out paragraphs or code cannot be one in Markdown.
    if (width < 2 || rows.flat().some((cell) => cell.includes('\n'))) return rows.flat().filter(Boolean).join('\n\n');
    const [head = [], ...body] = rows;
    const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [Array.from({ length: width }, (_, index) => head[index] ?? ''), Array(width).fill('---'), ...body]
      .map(line)
      .join('\n');
  }

  #inner(nodes: readonly Node[]): string {
    return new Flow(this.#options).add(nodes).markdown();
  }

  #block(markdown: string): void {
    if (this.#spans.length > 0) this.#blocks.push(paragraphOf(this.#spans));
    if (markdown) this.#blocks.push(markdown);
    this.#spans = [];
    this.#gap = '';
  }
}

function codeIn(nodes: readonly Node[]): string {
  const textOf = (node: Node): string => {
    if (typeof node === 'string') return node.replaceAll('\u00a0', ' ');
    if (hasClass(node, classes.lineNumber)) return '';
    const text = codeIn(node.children);
    return node.name === 'br' || (blockNames.test(node.name) && !text.endsWith('\n')) ? `${text}\n` : text;
  };
  return nodes.map(textOf).join('');
}
