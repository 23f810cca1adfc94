import type { Slot } from './slot.js';

export class Meeting {
  constructor(
    private readonly name: string,
    private current: Slot,
  ) {}

  get title(): string {
    return this.name;
  }

  get slot(): Slot {
    return this.current;
  }

  postpone(minutes: number): void {
    this.current = this.current.later(minutes);
  }
}
