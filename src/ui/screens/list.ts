import type { Step } from '../../progress/index.ts';
import type { Binding, Host, Key, Room, Screen, View } from '../screen.ts';
import { clip, label, pad, widest } from '../text/layout.ts';
import { statusKey, statusMarks } from '../text/status-text.ts';
import { style } from '../text/style.ts';
import { Cursor } from './cursor.ts';

export interface Row {
  readonly step: Step;
  readonly group: string;
  readonly title: string;
  readonly detail: () => string;
  /** What a search looks in, besides what is shown. */
  readonly keywords: string;
}

const pageRows = 10;

/** Steps in groups, with their status, to search and open. */
export class ListScreen implements Screen {
  readonly #host: Host;
  readonly #title: string;
  readonly #rows: readonly Row[];
  readonly #open: (step: Step) => Promise<Screen>;
  readonly #cursor = new Cursor(() => this.#matches().length);
  /** Undefined until a search begins. */
  #query: string | undefined;
  #digits = '';

  constructor(host: Host, title: string, rows: readonly Row[], open: (step: Step) => Promise<Screen>) {
    this.#host = host;
    this.#title = title;
    this.#rows = rows;
    this.#open = open;
    const { path } = host;
    const [next, onPath] = [path.next(), path.stepsIn()];
    const here = rows.findIndex(({ step }) => step === next);
    this.#cursor.moveTo(
      here >= 0 ? here : rows.findIndex(({ step }) => onPath.includes(step) && path.status(step) !== 'done'),
    );
  }

  view({ width }: Room): View {
    const matches = this.#matches();
    const digits = String(matches.length).length;
    const details = matches.map((row) => label(row.detail()));
    const room = Math.min(
      widest(matches.map(({ title }) => title)),
      Math.max(20, width - digits - 8 - Math.min(30, widest(details))),
    );
    const body: string[] = [];
    let focus: View['focus'];
    matches.forEach((row, index) => {
      const from = body.length;
      if (row.group !== matches[index - 1]?.group) body.push(style.strong(row.group));
      const number = style.faint(String(index + 1).padStart(digits));
      const title = pad(clip(row.title, room), room);
      const chosen = index === this.#cursor.index;
      const mark = statusMarks[this.#host.path.status(row.step)];
      body.push(
        `${this.#cursor.pointer(index)}${number} ${mark} ${chosen ? style.accent(title) : title}  ${style.faint(details[index] ?? '')}`,
      );
      if (chosen) focus = [from, body.length];
    });
    return {
      title: this.#title,
      status: style.faint(statusKey),
      subtitle: this.#query === undefined ? undefined : `Search: ${this.#query}▏`,
      body: body.length > 0 ? body : ['Nothing matches. Backspace widens the search, and Esc ends it.'],
      focus,
    };
  }

  type(key: Key): boolean {
    if (!/^\d$/.test(key)) this.#digits = '';
    if (this.#query === undefined || !([...key].length === 1 || key === 'backspace')) return false;
    this.#query = key === 'backspace' ? [...this.#query].slice(0, -1).join('') : this.#query + key;
    this.#cursor.moveTo(0);
    return true;
  }

  bindings(): Binding[] {
    const cursor = this.#cursor;
    const moves = { pageup: -pageRows, pagedown: pageRows, home: -Infinity, end: Infinity };
    const always: Binding[] = [
      { keys: ['enter'], word: 'open', does: 'Open the chosen line', run: () => this.#openChosen() },
      cursor.arrows(),
      ...Object.entries(moves).map(([key, by]) => ({
        keys: [key],
        does: `Move ${by < 0 ? 'up' : 'down'} ${Number.isFinite(by) ? 'a page' : 'all the way'}`,
        run: () => cursor.moveTo(cursor.index + by),
      })),
    ];
    const search = (query: string | undefined) => (): void => {
      this.#query = query;
    };
    if (this.#query !== undefined) {
      // While searching, `q` and `?` are letters like any other, so their usual entries are left out.
      return [
        ...always,
        {
          keys: ['escape', 'q', '?'],
          shown: 'esc',
          word: 'end search',
          does: 'End the search',
          run: search(undefined),
        },
      ];
    }
    return [
      ...always,
      {
        keys: [...'0123456789'],
        shown: '0-9',
        word: 'jump',
        does: 'Jump to the line of that number',
        run: (key) => this.#jump(key),
      },
      { keys: ['/'], word: 'search', does: 'Search by title, id, topic, language or status', run: search('') },
    ];
  }

  #jump(digit: string): void {
    this.#digits = Number(this.#digits + digit) <= this.#matches().length ? this.#digits + digit : digit;
    this.#cursor.moveTo(Number(this.#digits) - 1);
  }

  async #openChosen(): Promise<void> {
    const row = this.#matches()[this.#cursor.index];
    if (row) this.#host.push(await this.#open(row.step));
  }

  #matches(): readonly Row[] {
    if (!this.#query) return this.#rows;
    const words = this.#query.toLowerCase().split(' ');
    return this.#rows.filter(({ step, title, keywords }) => {
      const text = `${title} ${keywords} ${this.#host.path.status(step)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }
}
