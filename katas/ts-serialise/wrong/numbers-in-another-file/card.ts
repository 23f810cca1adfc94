import { numbers } from './numbers.js';

export class Card {
  constructor(
    readonly holder: string,
    number: string,
  ) {
    // The pattern matches exactly 16 digits.
    if (!/^[0-9]{16}$/.test(number)) {
      throw new RangeError('A card number is 16 digits.');
    }
    numbers.set(this, number);
  }

  get last4(): string {
    return (numbers.get(this) ?? '').slice(-4);
  }

  matches(number: string): boolean {
    return number === numbers.get(this);
  }

  toString(): string {
    return `${this.holder}, card ending ${this.last4}`;
  }

  toJSON(): { holder: string; last4: string } {
    return { holder: this.holder, last4: this.last4 };
  }
}
