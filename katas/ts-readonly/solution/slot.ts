/** A stretch of one day, in minutes since midnight. */
export class Slot {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {
    const whole = Number.isInteger(start) && Number.isInteger(end);
    if (!whole || start < 0 || start >= end || end > 1440) {
      throw new RangeError(`A day has no slot from ${start} to ${end}.`);
    }
  }

  later(minutes: number): Slot {
    return new Slot(this.start + minutes, this.end + minutes);
  }
}
