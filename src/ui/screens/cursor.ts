import type { Binding } from '../screen.ts';
import { style } from '../text/style.ts';

/** The chosen one of some rows. It wraps round at the ends. */
export class Cursor {
  readonly #count: () => number;
  #index = 0;

  constructor(count: () => number) {
    this.#count = count;
  }

  get index(): number {
    return Math.max(0, Math.min(this.#index, this.#count() - 1));
  }

  moveTo(index: number): void {
    this.#index = index;
  }

  pointer(index: number): string {
    return index === this.index ? style.accent('❯ ') : '  ';
  }

  arrows(): Binding {
    return {
      keys: ['up', 'down', 'k', 'j'],
      shown: '↑↓',
      word: 'move',
      does: 'Move (k and j too)',
      run: (key) =>
        this.moveTo((this.index + (key === 'up' || key === 'k' ? -1 : 1) + this.#count()) % this.#count() || 0),
    };
  }

  /** The digits that have a row. Each moves there, then calls `then`. */
  digits(word: string | undefined, does: string, then: () => unknown = () => {}): Binding {
    const keys = [...'123456789'].slice(0, this.#count());
    const run = (key: string): unknown => {
      this.moveTo(Number(key) - 1);
      return then();
    };
    return { keys, shown: `1-${keys.length}`, word, does, run };
  }
}
