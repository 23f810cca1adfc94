export class Seat {
  static seats = new Map<string, Seat>();

  readonly #label: string;
  #booked = false;

  constructor(label: string) {
    this.#label = label;
  }

  static at(label: string): Seat {
    // The pattern matches A to E, in either case, and then 1 to 9.
    if (!/^[A-E][1-9]$/i.test(label)) {
      throw new RangeError(`There is no seat ${label}.`);
    }
    let seat = Seat.seats.get(label);
    if (seat === undefined) {
      seat = new Seat(label);
      Seat.seats.set(label, seat);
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
