import { Device } from './device.js';

export class Torch extends Device {
  private on = false;

  get lit(): boolean {
    return this.on;
  }

  switchOn(): void {
    if (this.charge > 0) this.on = true;
  }

  shine(): void {
    if (this.on) this.drain(30);
  }

  override onEmpty(): void {
    this.on = false;
  }
}
