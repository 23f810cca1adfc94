import { Device } from './device.js';

export class Torch extends Device {
  #state: 'on' | 'off' = 'off';

  get lit(): boolean {
    return this.#state === 'on';
  }

  switchOn(): void {
    this.#state = this.charge > 0 ? 'on' : 'off';
  }

  shine(): void {
    if (!this.lit) return;
    this.drain(30);
    if (this.charge === 0) this.#state = 'off';
  }
}
