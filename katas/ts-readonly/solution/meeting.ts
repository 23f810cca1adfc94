import type { Slot } from './slot.js';

export class Meeting {
  #slot: Slot;

  constructor(
    readonly title: string,
    slot: Slot,
  ) {
    this.#slot = slot;
  }

  get slot(): Slot {
    return this.#slot;
  }

  postpone(minutes: number): void {
    this.#slot = this.#slot.later(minutes);
  }
}
