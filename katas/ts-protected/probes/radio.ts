import { Device } from './device.js';

export class Radio extends Device {
  play(): void {
    if (this.charge > 0) this.drain(5);
  }

  cheat(): void {
    this.charge = 500; // deny: any subclass can set the charge
  }

  override onEmpty(): void {
    console.log('Silence.');
  }
}
