export class Device {
  private percent = 100;

  constructor(charge = 100) {
    this.percent = charge;
  }

  get charge(): number {
    return this.percent;
  }

  recharge(): void {
    this.percent = 100;
  }

  protected drain(amount: number): void {
    if (!Number.isInteger(amount) || amount < 1) {
      throw new RangeError('An amount is a whole number, 1 or more.');
    }
    if (this.percent === 0) return;
    this.percent = Math.max(0, this.percent - amount);
    if (this.percent === 0) this.onEmpty();
  }

  /** Does nothing here. A subclass overrides it to react. */
  protected onEmpty(): void {}
}
