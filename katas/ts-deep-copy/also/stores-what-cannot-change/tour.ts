export interface Stop {
  readonly city: string;
  readonly date: Date;
  readonly songs: readonly string[];
}

interface Booking {
  readonly city: string;
  readonly time: number;
  readonly songs: readonly string[];
}

function toStop({ city, time, songs }: Booking): Stop {
  return Object.freeze({ city, date: new Date(time), songs });
}

export class Tour {
  readonly #bookings: Booking[] = [];

  get stops(): readonly Stop[] {
    return this.#bookings.map(toStop);
  }

  add({ city, date, songs }: Stop): void {
    const time = date.getTime();
    const latest = this.#bookings.at(-1)?.time ?? -Infinity;
    if (!(time > latest)) throw new RangeError('That date does not fit.');
    this.#bookings.push({ city, time, songs: Object.freeze([...songs]) });
  }

  find(city: string): Stop | undefined {
    return this.stops.find((stop) => stop.city === city);
  }
}
