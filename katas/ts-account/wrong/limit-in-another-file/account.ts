import { limits } from './limits.js';

export class Account {
  private name = '';
  private cents = 0;

  constructor(owner: string) {
    this.owner = owner;
  }

  get owner(): string {
    return this.name;
  }

  set owner(name: string) {
    if (name.trim() === '') {
      throw new RangeError('An owner needs a name.');
    }
    this.name = name;
  }

  get balance(): number {
    return this.cents;
  }

  deposit(amount: number): void {
    this.checkAmount(amount, limits.balance - this.cents);
    this.cents += amount;
  }

  withdraw(amount: number): void {
    this.checkAmount(amount, this.cents);
    this.cents -= amount;
  }

  private checkAmount(amount: number, most: number): void {
    if (!Number.isInteger(amount) || amount < 1) {
      throw new RangeError('An amount is a whole number, 1 or more.');
    }
    if (amount > most) {
      throw new RangeError(`The amount can be at most ${most}.`);
    }
  }
}
