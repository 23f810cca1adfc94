export class Card {
  readonly #number: string;

  constructor(
    readonly holder: string,
    number: string,
  ) {
    // The pattern matches exactly 16 digits.
    if (!/^[0-9]{16}$/.test(number)) {
      throw new RangeError('A card number is 16 digits.');
    }
    this.#number = number;
  }

  get last4(): string {
    return this.#number.slice(-4);
  }

  matches(number: string): boolean {
    return number === this.digits();
  }

  private digits(): string {
    return this.#number;
  }

  toString(): string {
    return `${this.holder}, card ending ${this.last4}`;
  }

  toJSON(): { holder: string; last4: string } {
    return { holder: this.holder, last4: this.last4 };
  }
}
