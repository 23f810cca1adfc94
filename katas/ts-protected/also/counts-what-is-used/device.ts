export class Device {
  #used = 0;

  get charge(): number {
    return Math.max(0, 100 - this.#used);
  }

  recharge(): void {
    this.#used = 0;
  }

  protected drain(amount: number): void {
    if (!(Number.isInteger(amount) && amount > 0)) {
      throw new RangeError(`Cannot drain ${amount}.`);
    }
    const hadCharge = this.#used < 100;
    this.#used += amount;
    if (hadCharge && this.#used >= 100) this.onEmpty();
  }

  protected onEmpty(): void {}
}
