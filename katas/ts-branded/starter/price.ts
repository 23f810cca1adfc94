export type Cents = number;
export type Percent = number;

function checkWhole(value: number, most: number): void {
  if (!Number.isInteger(value) || value < 0 || value > most) {
    throw new RangeError(`${value} is not a whole number from 0 to ${most}.`);
  }
}

export function cents(value: number): Cents {
  checkWhole(value, 1_000_000);
  return value;
}

export function percent(value: number): Percent {
  checkWhole(value, 100);
  return value;
}

export function discounted(price: Cents, off: Percent): Cents {
  return Math.round((price * (100 - off)) / 100);
}
