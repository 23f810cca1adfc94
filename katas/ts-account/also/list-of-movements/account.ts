function named(name: string): string {
  if (!/\S/.test(name)) throw new RangeError('An owner needs a name.');
  return name;
}

export class Account {
  #owner: string;
  #movements: number[] = [];

  constructor(owner: string) {
    this.#owner = named(owner);
  }

  get owner(): string {
    return this.#owner;
  }

  set owner(name: string) {
    this.#owner = named(name);
  }

  get balance(): number {
    return this.#movements.reduce((sum, movement) => sum + movement, 0);
  }

  deposit(amount: number): void {
    this.#record(amount, 1);
  }

  withdraw(amount: number): void {
    this.#record(amount, -1);
  }

  #record(amount: number, sign: 1 | -1): void {
    const after = this.balance + sign * amount;
    const whole = Number.isInteger(amount) && amount > 0;
    if (!whole || after < 0 || after > 1_000_000) {
      throw new RangeError(`Cannot move ${amount} cents.`);
    }
    this.#movements.push(sign * amount);
  }
}
