import type { Slot } from './slot.js';

export class Meeting {
  constructor(
    public title: string,
    public slot: Slot,
  ) {}

  postpone(minutes: number): void {
    this.slot.shift(minutes);
  }
}
