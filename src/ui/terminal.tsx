import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';
import { Writable } from 'node:stream';
import { type Instance, render } from 'ink';
import { Window } from './components/window.tsx';
import type { Frame, Size } from './frame.ts';
import type { Key } from './screen.ts';

export type TerminalEvent = { readonly kind: 'key'; readonly key: Key } | { readonly kind: 'resize' | 'interrupt' };

const csi = '\u001b[';
/** The alternate screen, no cursor and no wrapping; and the way back. */
const takeOver = `${csi}?1049h${csi}?25l${csi}?7l`;
const handBack = `${csi}?7h${csi}?25h${csi}?1049l`;
const namedKeys = ['up', 'down', 'left', 'right', 'pageup', 'pagedown', 'home', 'end', 'escape', 'backspace'];

/**
 * The window and the keyboard. Ink lays each frame out, and this paints it over the last one. Ink's own painting
 * wipes the scrollback when the window shrinks and draws nothing where `CI` is set, and its input joins quick keys.
 */
export class Terminal {
  readonly #emit: (event: TerminalEvent) => void;
  readonly #canvas: NodeJS.WriteStream;
  #ink: Instance | undefined;
  #lastText: string | undefined;
  #holder: 'us' | 'guest' | 'nobody' = 'nobody';

  constructor(emit: (event: TerminalEvent) => void) {
    this.#emit = emit;
    const canvas = new Writable({
      decodeStrings: false,
      write: (output: string, _, done) => {
        this.#paint(output);
        done();
      },
    });
    Object.defineProperty(canvas, 'columns', { get: () => Math.max(20, this.size().columns) });
    this.#canvas = canvas as NodeJS.WriteStream;
    // Escape alone is told from the start of an arrow key after this long.
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: 50 } as unknown as Interface);
    process.stdin.on('keypress', (text, keypress) => this.#onKey(text, keypress));
    for (const event of ['end', 'error']) process.stdin.on(event, () => emit({ kind: 'interrupt' }));
    process.stdout.on('resize', () => emit({ kind: 'resize' }));
    process.on('exit', () => this.release());
    this.#take();
  }

  /** Another program has the terminal, and a Ctrl-C is meant for it. */
  get isLent(): boolean {
    return this.#holder === 'guest';
  }

  size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  draw(frame: Frame): void {
    const window = <Window frame={frame} />;
    // With `debug`, Ink writes each whole frame at once, and nothing else.
    if (this.#ink) this.#ink.rerender(window);
    else this.#ink = render(window, { stdout: this.#canvas, debug: true, patchConsole: false, exitOnCtrlC: false });
  }

  async lend(work: () => Promise<void>): Promise<void> {
    this.release();
    this.#holder = 'guest';
    try {
      await work();
    } finally {
      if (this.isLent) this.#take();
    }
  }

  release(): void {
    const held = this.#holder === 'us';
    this.#holder = 'nobody';
    if (!held) return;
    process.stdout.write(handBack);
    process.stdin.setRawMode(false).pause();
  }

  #take(): void {
    this.#holder = 'us';
    process.stdin.setRawMode(true).resume();
    process.stdout.write(takeOver);
  }

  #paint(output: string): void {
    if (this.#holder !== 'us' || output === '') return;
    const lines = output.split('\n').slice(0, Math.max(1, this.size().rows - 1));
    process.stdout.write(`${csi}?2026h${csi}H${lines.join(`${csi}K\r\n`)}${csi}J${csi}?2026l`);
  }

  #onKey(text: string | undefined, { name = '', ctrl }: Keypress): void {
    // Some terminals send a carriage return and a line feed for one Enter.
    const isEcho = text === '\n' && this.#lastText === '\r';
    this.#lastText = text;
    if (isEcho) return;
    if (ctrl && (name === 'c' || name === 'd')) this.#emit({ kind: 'interrupt' });
    else if (ctrl && name === 'l') this.#emit({ kind: 'resize' });
    else if (name === 'return' || name === 'enter') this.#emit({ kind: 'key', key: 'enter' });
    else if (namedKeys.includes(name)) this.#emit({ kind: 'key', key: name });
    else if (text && text >= ' ' && !ctrl) this.#emit({ kind: 'key', key: text });
  }
}
