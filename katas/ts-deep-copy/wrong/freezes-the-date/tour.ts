export interface Stop {
  city: string;
  date: Date;
  songs: string[];
}

export class Tour {
  readonly #stops: Stop[] = [];

  get stops(): readonly Stop[] {
    return [...this.#stops];
  }

  add(stop: Stop): void {
    const last = this.#stops.at(-1);
    if (Number.isNaN(stop.date.getTime())) {
      throw new RangeError('That is not a valid date.');
    }
    if (last !== undefined && stop.date <= last.date) {
      throw new RangeError(`A new stop must come after ${last.city}.`);
    }
    const copy = structuredClone(stop);
    Object.freeze(copy.date);
    Object.freeze(copy.songs);
    this.#stops.push(Object.freeze(copy));
  }

  find(city: string): Stop | undefined {
    return this.#stops.find((stop) => stop.city === city);
  }
}
