import { KEY } from './key.js';

export class Seat {
  static readonly #seats = new Map<string, Seat>();

  readonly #label: string;
  #booked = false;

  private constructor(label: string, key: symbol) {
    // private is erased, so a JavaScript caller can still get this far.
    if (key !== KEY) throw new TypeError('Use Seat.at() to get a seat.');
    this.#label = label;
  }

  static at(label: string): Seat {
    // The pattern matches A to E, in either case, and then 1 to 9.
    if (!/^[A-E][1-9]$/i.test(label)) {
      throw new RangeError(`There is no seat ${label}.`);
    }
    const upper = label.toUpperCase();
    let seat = Seat.#seats.get(upper);
    if (seat === undefined) {
      seat = new Seat(upper, KEY);
      Seat.#seats.set(upper, seat);
    }
    return seat;
  }

  get label(): string {
    return this.#label;
  }

  book(): boolean {
    if (this.#booked) return false;
    this.#booked = true;
    return true;
  }
}
