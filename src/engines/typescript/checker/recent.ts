/** Remembers the results of a pure function for the keys used last, within a budget of key length. */
export class Recent<T> {
  readonly #entries = new Map<string, T>();
  #room: number;

  constructor(characters: number) {
    this.#room = characters;
  }

  get(key: string, make: () => T): T {
    const value = this.#entries.get(key) ?? make();
    if (!this.#entries.delete(key)) this.#room -= key.length;
    this.#entries.set(key, value);
    for (const oldest of this.#entries.keys()) {
      if (this.#room >= 0) break;
      this.#entries.delete(oldest);
      this.#room += oldest.length;
    }
    return value;
  }
}
