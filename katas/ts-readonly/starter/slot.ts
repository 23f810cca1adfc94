/** A stretch of one day, in minutes since midnight. */
export class Slot {
  start: number;
  end: number;

  constructor(start: number, end: number) {
    const whole = Number.isInteger(start) && Number.isInteger(end);
    if (!whole || start < 0 || start >= end || end > 1440) {
      throw new RangeError(`A day has no slot from ${start} to ${end}.`);
    }
    this.start = start;
    this.end = end;
  }

  shift(minutes: number): void {
    this.start += minutes;
    this.end += minutes;
  }
}
