const CAPACITY = 5;

export class Chest {
  readonly #gems: string[];

  constructor(gems: string[]) {
    if (gems.length > CAPACITY) {
      throw new RangeError(`A chest holds at most ${CAPACITY} gems.`);
    }
    this.#gems = gems;
  }

  get gems(): readonly string[] {
    return [...this.#gems];
  }

  add(gem: string): void {
    if (this.#gems.length >= CAPACITY) {
      throw new RangeError('The chest is full.');
    }
    this.#gems.push(gem);
  }

  sorted(): string[] {
    return this.#gems.toSorted();
  }
}
