export interface Note {
  readonly line: number;
  /** `skipped`: a question was left out. `check`: something was guessed, or could not be kept. */
  readonly kind: 'skipped' | 'check';
  readonly message: string;
}

/** What an import has to tell its user, each with its line. */
export class Notes {
  readonly #notes = new Map<string, Note>();

  /** Gives nothing, so that a reader can `return notes.skip(…)` in place of a question. */
  skip(line: number, message: string): undefined {
    this.#add({ line, kind: 'skipped', message });
  }

  check(line: number, message: string): void {
    this.#add({ line, kind: 'check', message });
  }

  inOrder(): readonly Note[] {
    return [...this.#notes.values()].sort((a, b) => a.line - b.line);
  }

  #add(note: Note): void {
    this.#notes.set(`${note.line} ${note.message}`, note);
  }
}

/** Enough of the user's text for them to find it. */
export function quoted(text: string): string {
  const characters = [...text.trim().slice(0, 200).replace(/\s+/g, ' ')];
  return `"${characters.length > 40 ? `${characters.slice(0, 39).join('')}…` : characters.join('')}"`;
}
