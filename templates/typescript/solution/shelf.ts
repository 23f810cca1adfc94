export class Shelf {
  #jars = 2;

  sell(): void {
    if (this.#jars === 0) throw new RangeError('sold out');
    this.#jars--;
  }

  stock(): number {
    return this.#jars;
  }
}
