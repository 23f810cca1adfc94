import { Device } from './device.js';

export class Torch extends Device {
  lit = false;

  switchOn(): void {
    if (this.charge !== 0) this.lit = true;
  }

  shine(): void {
    if (this.lit) this.charge -= 30;
  }

  override onEmpty(): void {
    this.lit = false;
  }
}
