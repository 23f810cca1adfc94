import { describeFailure, isUsersToMend } from '../platform/user-error.ts';
import { compose, type Frame, roomIn, type Size } from './frame.ts';
import type { Binding, Host, Key, Screen, Services } from './screen.ts';
import { helpPage } from './screens/help.ts';
import { safe } from './text/layout.ts';
import { style } from './text/style.ts';
import { Viewport } from './viewport.ts';

export interface Display {
  size(): Size;
  draw(frame: Frame): void;
  lend(work: () => Promise<void>): Promise<void>;
  quit(error?: unknown): void;
}

/** The stack of screens, and the one queue that every key goes through. */
export class Shell implements Host {
  readonly catalog: Services['catalog'];
  readonly progress: Services['progress'];
  readonly engines: Services['engines'];
  readonly path: Services['path'];
  readonly #display: Display;
  readonly #stack: { readonly screen: Screen; readonly viewport: Viewport }[] = [];
  #messages: string[] = [];
  #asking: { readonly question: string; readonly onYes: () => unknown } | undefined;
  #queue: Promise<void> = Promise.resolve();

  constructor(services: Services, display: Display) {
    this.catalog = services.catalog;
    this.progress = services.progress;
    this.engines = services.engines;
    this.path = services.path;
    this.#display = display;
  }

  /** Each key waits for the one before, so keys typed ahead reach the screen they were meant for. */
  press(key: Key): void {
    this.#queue = this.#queue
      .then(() => this.#handle(key))
      .catch((error) => this.#complain(error))
      .then(() => this.redraw());
  }

  push(screen: Screen): void {
    this.#stack.push({ screen, viewport: new Viewport() });
  }

  replace(screen: Screen): void {
    this.#stack.pop()?.screen.close?.();
    this.push(screen);
  }

  back(): void {
    this.#stack.pop()?.screen.close?.();
    if (this.#stack.length === 0) this.#display.quit();
  }

  fail(error: unknown): void {
    this.#display.quit(error);
  }

  close(): void {
    for (const { screen } of this.#stack.splice(0)) screen.close?.();
  }

  tell(message: string): void {
    this.#messages.push(safe(message));
    this.redraw();
  }

  confirm(question: string, onYes: () => unknown): void {
    this.#asking = { question, onYes };
  }

  lendTerminal(work: () => Promise<void>): Promise<void> {
    return this.#display.lend(work);
  }

  redraw(): void {
    const top = this.#stack.at(-1);
    if (!top) return;
    try {
      const room = roomIn(this.#display.size());
      const message = this.#asking ? style.strong(this.#asking.question) : style.keyword(this.#messages.join('\n'));
      this.#display.draw(compose(top.screen.view(room), room, top.viewport, this.#bindings(), message));
    } catch (error) {
      this.fail(error);
    }
  }

  async #handle(key: Key): Promise<void> {
    const asking = this.#asking;
    this.#asking = undefined;
    this.#messages = [];
    if (asking) {
      if (key.toLowerCase() === 'y') await asking.onYes();
    } else if (!this.#stack.at(-1)?.screen.type?.(key)) {
      await this.#bindings()
        .find(({ keys }) => keys.includes(key))
        ?.run(key);
    }
  }

  #bindings(): Binding[] {
    const top = this.#stack.at(-1);
    if (!top) return [];
    if (this.#asking) {
      return ['yes', 'no'].map((word) => ({ keys: [word.charAt(0)], word, does: word, run: () => {} }));
    }
    const { screen, viewport } = top;
    const own = screen.bindings();
    const isFree = ({ keys: [first = ''] }: Binding): boolean => !own.some(({ keys }) => keys.includes(first));
    const last = this.#stack.length === 1;
    const direction = (key: Key): number => (['up', 'k', 'pageup', 'b', 'home'].includes(key) ? -1 : 1);
    const standard: Binding[] = [
      {
        keys: ['up', 'down', 'k', 'j'],
        shown: '↑ ↓ k j',
        does: 'Scroll',
        run: (key) => viewport.scroll(direction(key)),
      },
      {
        keys: ['pageup', 'pagedown', 'b', 'f', ' '],
        shown: 'PgUp PgDn b f',
        does: 'Scroll by a page',
        run: (key) => viewport.scrollPages(direction(key)),
      },
      {
        keys: ['home', 'end'],
        shown: 'Home End',
        does: 'Scroll all the way',
        run: (key) => viewport.scroll(direction(key) * 1e6),
      },
      { keys: ['?'], word: 'keys', does: 'This help', run: () => this.push(helpPage(this, all)) },
      { keys: ['q', 'escape'], word: last ? 'quit' : 'back', does: last ? 'Quit' : 'Go back', run: () => this.back() },
    ];
    const leaves = ({ keys }: Binding): number => Number(keys.includes('q'));
    const all = [...own, ...standard.filter(isFree)].sort((a, b) => leaves(a) - leaves(b));
    return all;
  }

  #complain(error: unknown): void {
    if (isUsersToMend(error)) this.tell(describeFailure(error));
    else this.fail(error);
  }
}
