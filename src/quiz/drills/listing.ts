import type { Sources } from '../../engines/index.ts';

/** A line of code, and the use that it makes, if any. */
export interface Line<U> {
  readonly text: string;
  readonly use?: U;
}

/** A program that knows where each of its uses stands. */
export class Listing<U> {
  readonly #files: ReadonlyMap<string, readonly Line<U>[]>;

  constructor(files: Iterable<readonly [path: string, lines: readonly Line<U>[]]>) {
    this.#files = new Map(files);
  }

  sources(): Sources {
    return Object.fromEntries(
      [...this.#files].map(([path, lines]) => [path, lines.map(({ text }) => `${text}\n`).join('')]),
    );
  }

  /** From top to bottom. */
  uses(): readonly U[] {
    return [...this.#files.values()].flat().flatMap(({ use }) => (use ? [use] : []));
  }

  /** As a claim names it: `bank/Teller.java:3`. */
  placeOf(use: U): string {
    for (const [path, lines] of this.#files) {
      const index = lines.findIndex((line) => line.use === use);
      if (index >= 0) return `${path}:${index + 1}`;
    }
    throw new Error('The program does not make that use.');
  }
}

/** `head { … }`, with the body indented. */
export function block<U>(head: string, body: readonly Line<U>[]): readonly Line<U>[] {
  if (body.length === 0) return [{ text: `${head} {}` }];
  return [{ text: `${head} {` }, ...body.map((line) => ({ ...line, text: `  ${line.text}` })), { text: '}' }];
}

/** The parts that are not empty, with a space between each. */
export function spaced(...parts: readonly string[]): string {
  return parts.filter(Boolean).join(' ');
}
