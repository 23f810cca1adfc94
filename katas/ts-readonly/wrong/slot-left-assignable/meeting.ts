import type { Slot } from './slot.js';

export class Meeting {
  constructor(
    readonly title: string,
    public slot: Slot,
  ) {}

  postpone(minutes: number): void {
    this.slot = this.slot.later(minutes);
  }
}
