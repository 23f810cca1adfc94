import type { Engines } from '../engines/index.ts';
import type { Catalog } from '../pack/index.ts';
import type { Path, Progress } from '../progress/index.ts';
import type { Lines } from './text/layout.ts';

/** A printable character, or `up`, `down`, `left`, `right`, `pageup`, `pagedown`, `home`, `end`, `enter`, `escape`, `backspace`. */
export type Key = string;

export interface Binding {
  readonly keys: readonly Key[];
  /** How the keys are shown, where the first is not enough. */
  readonly shown?: string;
  readonly does: string;
  /** Its word in the key bar. Without one, only the help screen lists it. */
  readonly word?: string;
  run(key: Key): unknown;
}

/** The space for a screen's body. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

/** From its first line up to, but not including, its second. */
export type Span = readonly [number, number];

export interface View {
  readonly title: string;
  readonly status?: string;
  /** A line under the title that does not scroll. It takes one from the room's height. */
  readonly subtitle?: string;
  readonly body: Lines;
  /** Scrolling starts afresh when this changes. */
  readonly page?: string;
  /** Lines of the body to bring into view, whenever they change. */
  readonly focus?: Span;
  /** Stays in view under the body. */
  readonly pinned?: Lines;
  readonly side?: Lines;
  readonly corner?: string;
}

/** A screen holds its own state. The shell asks for a view after every key and every `redraw`. */
export interface Screen {
  view(room: Room): View;
  /** Only the keys that apply now. They outrank the shell's own. */
  bindings(): readonly Binding[];
  /** Takes a key as typed text, and says whether it did. */
  type?(key: Key): boolean;
  close?(): void;
}

export interface Services {
  readonly catalog: Catalog;
  readonly progress: Progress;
  readonly engines: Engines;
  readonly path: Path;
}

/** What a screen may ask of the shell. */
export interface Host extends Services {
  push(screen: Screen): void;
  /** Puts `screen` in the place of the top one. */
  replace(screen: Screen): void;
  back(): void;
  /** Ends the program with this error. */
  fail(error: unknown): void;
  redraw(): void;
  /** Shown above the key bar until the next key. */
  tell(message: string): void;
  confirm(question: string, onYes: () => unknown): void;
  /** Gives the terminal to another program until `work` ends. */
  lendTerminal(work: () => Promise<void>): Promise<void>;
}
