function packed(gems: readonly string[]): readonly string[] {
  if (gems.length > 5) throw new RangeError('Too many gems.');
  return Object.freeze(gems);
}

export class Chest {
  #contents: readonly string[];

  constructor(gems: string[]) {
    this.#contents = packed(gems);
  }

  get gems(): readonly string[] {
    return this.#contents;
  }

  add(gem: string): void {
    this.#contents = packed([...this.#contents, gem]);
  }

  sorted(): string[] {
    return [...this.#contents].sort();
  }
}
