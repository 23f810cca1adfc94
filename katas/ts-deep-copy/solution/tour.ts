export interface Stop {
  city: string;
  date: Date;
  songs: string[];
}

export class Tour {
  readonly #stops: Stop[] = [];

  get stops(): readonly Stop[] {
    return structuredClone(this.#stops);
  }

  add(stop: Stop): void {
    const last = this.#stops.at(-1);
    if (Number.isNaN(stop.date.getTime())) {
      throw new RangeError('That is not a valid date.');
    }
    if (last !== undefined && stop.date <= last.date) {
      throw new RangeError(`A new stop must come after ${last.city}.`);
    }
    this.#stops.push(structuredClone(stop));
  }

  find(city: string): Stop | undefined {
    return structuredClone(this.#stops.find((stop) => stop.city === city));
  }
}
