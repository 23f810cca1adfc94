const theatre: Seat[] = [];
let building = true;

export class Seat {
  static {
    for (const row of 'ABCDE') {
      for (let n = 1; n <= 9; n++) theatre.push(new Seat(row + n));
    }
    building = false;
  }

  #requests = 0;

  private constructor(readonly label: string) {
    if (!building) throw new TypeError('The theatre is already built.');
    Object.freeze(this);
  }

  static at(label: string): Seat {
    const seat = theatre.find((each) => each.label === label.toUpperCase());
    if (!seat) throw new RangeError(`There is no seat ${label}.`);
    return seat;
  }

  book(): boolean {
    return ++this.#requests === 1;
  }
}
