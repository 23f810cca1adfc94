import { isCents, isPercent } from './marks.js';

export type Cents = number & { readonly [isCents]: true };
export type Percent = number & { readonly [isPercent]: true };

function checkWhole(value: number, most: number): void {
  if (!Number.isInteger(value) || value < 0 || value > most) {
    throw new RangeError(`${value} is not a whole number from 0 to ${most}.`);
  }
}

export function cents(value: number): Cents {
  checkWhole(value, 1_000_000);
  return value as Cents;
}

export function percent(value: number): Percent {
  checkWhole(value, 100);
  return value as Percent;
}

export function discounted(price: Cents, off: Percent): Cents {
  return cents(Math.round((price * (100 - off)) / 100));
}
