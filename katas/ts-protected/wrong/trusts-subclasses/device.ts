export class Device {
  private percent = 100;

  get charge(): number {
    return this.percent;
  }

  recharge(): void {
    this.percent = 100;
  }

  protected drain(amount: number): void {
    if (this.percent === 0) return;
    this.percent = Math.max(0, this.percent - amount);
    if (this.percent === 0) this.onEmpty();
  }

  /** Does nothing here. A subclass overrides it to react. */
  protected onEmpty(): void {}
}
