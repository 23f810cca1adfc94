export class Card {
  constructor(
    readonly holder: string,
    private readonly number: string,
  ) {
    // The pattern matches exactly 16 digits.
    if (!/^[0-9]{16}$/.test(number)) {
      throw new RangeError(`${number} is not 16 digits.`);
    }
  }

  get last4(): string {
    return this.number.slice(-4);
  }

  matches(number: string): boolean {
    return number === this.number;
  }

  toString(): string {
    return `${this.holder}, card ${this.number}`;
  }
}
