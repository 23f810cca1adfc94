export class Slot {
  readonly #start: number;
  readonly #length: number;

  constructor(start: number, end: number) {
    const inDay = [start, end].every(
      (time) => Number.isInteger(time) && time >= 0 && time <= 1440,
    );
    if (!inDay || start >= end) throw new RangeError('No such slot.');
    this.#start = start;
    this.#length = end - start;
    Object.freeze(this);
  }

  get start(): number {
    return this.#start;
  }

  get end(): number {
    return this.#start + this.#length;
  }

  later(minutes: number): Slot {
    return new Slot(this.start + minutes, this.end + minutes);
  }
}
