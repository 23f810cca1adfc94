export class Device {
  charge = 100;

  recharge(): void {
    this.charge = 100;
  }

  drain(amount: number): void {
    this.charge -= amount;
    if (this.charge === 0) this.onEmpty();
  }

  /** Does nothing here. A subclass overrides it to react. */
  onEmpty(): void {}
}
