const TRIES = 3;

function checked(code: string): string {
  const digits = [...code].every((digit) => digit >= '0' && digit <= '9');
  if (code.length !== 4 || !digits) {
    throw new RangeError('A code is four digits.');
  }
  return code;
}

export class Locker {
  readonly #lock: { code: string; triesLeft: number };

  constructor(code: string) {
    this.#lock = { code: checked(code), triesLeft: TRIES };
  }

  get jammed(): boolean {
    return this.#lock.triesLeft === 0;
  }

  open(guess: string): boolean {
    return this.#unlock(guess);
  }

  changeCode(guess: string, newCode: string): boolean {
    const opened = this.#unlock(guess);
    if (opened) this.#lock.code = checked(newCode);
    return opened;
  }

  #unlock(guess: string): boolean {
    const lock = this.#lock;
    if (lock.triesLeft === 0) return false;
    lock.triesLeft = guess === lock.code ? TRIES : lock.triesLeft - 1;
    return lock.triesLeft === TRIES;
  }
}
