export class Slot {
  constructor(
    private from: number,
    private to: number,
  ) {
    const whole = Number.isInteger(from) && Number.isInteger(to);
    if (!whole || from < 0 || from >= to || to > 1440) {
      throw new RangeError(`A day has no slot from ${from} to ${to}.`);
    }
  }

  get start(): number {
    return this.from;
  }

  get end(): number {
    return this.to;
  }

  later(minutes: number): Slot {
    this.from += minutes;
    this.to += minutes;
    return this;
  }
}
