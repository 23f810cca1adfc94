export class Card {
  private static readonly numbers = new Map<Card, string>();

  constructor(
    readonly holder: string,
    number: string,
  ) {
    // The pattern matches exactly 16 digits.
    if (!/^[0-9]{16}$/.test(number)) {
      throw new RangeError('A card number is 16 digits.');
    }
    Card.numbers.set(this, number);
  }

  get last4(): string {
    return (Card.numbers.get(this) ?? '').slice(-4);
  }

  matches(number: string): boolean {
    return number === Card.numbers.get(this);
  }

  toString(): string {
    return `${this.holder}, card ending ${this.last4}`;
  }

  toJSON(): { holder: string; last4: string } {
    return { holder: this.holder, last4: this.last4 };
  }
}
