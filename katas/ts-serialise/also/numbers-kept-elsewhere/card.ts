const numbers = new WeakMap<Card, string>();

export class Card {
  readonly holder: string;
  readonly last4: string;

  constructor(holder: string, number: string) {
    if (number.length !== 16 || /\D/.test(number)) {
      throw new RangeError('That is not a card number.');
    }
    this.holder = holder;
    this.last4 = number.slice(12);
    numbers.set(this, number);
  }

  matches(number: string): boolean {
    return numbers.get(this) === number;
  }

  toString(): string {
    return `${this.holder}, card ending ${this.last4}`;
  }
}
