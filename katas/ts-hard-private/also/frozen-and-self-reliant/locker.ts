export class Locker {
  #code = '';
  #misses = 0;

  constructor(code: string) {
    this.#setCode(code);
    Object.freeze(this);
  }

  get jammed(): boolean {
    return this.#misses >= 3;
  }

  open(guess: string): boolean {
    return this.#attempt(guess);
  }

  changeCode(guess: string, newCode: string): boolean {
    if (!this.open(guess)) return false;
    this.#setCode(newCode);
    return true;
  }

  #attempt(guess: string): boolean {
    if (this.jammed) return false;
    if (guess !== this.#code) {
      this.#misses++;
      return false;
    }
    this.#forgive();
    return true;
  }

  #setCode(code: string): void {
    // The pattern matches exactly four digits.
    if (!/^[0-9]{4}$/.test(code)) {
      throw new RangeError('A code is four digits.');
    }
    this.#code = code;
  }

  #forgive(): void {
    this.#misses = 0;
  }
}

Object.freeze(Locker.prototype);
