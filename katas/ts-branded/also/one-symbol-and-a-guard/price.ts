const unit: unique symbol = Symbol();

type Measured<Unit> = number & { readonly [unit]: Unit };
export type Cents = Measured<'cents'>;
export type Percent = Measured<'percent'>;

function fits<Unit>(value: number, most: number): value is Measured<Unit> {
  return Number.isInteger(value) && value >= 0 && value <= most;
}

export function cents(value: number): Cents {
  if (fits<'cents'>(value, 1_000_000)) return value;
  throw new RangeError(`${value} is not a price.`);
}

export function percent(value: number): Percent {
  if (fits<'percent'>(value, 100)) return value;
  throw new RangeError(`${value} is not a percentage.`);
}

export function discounted(price: Cents, off: Percent): Cents {
  return cents(Math.round((price * (100 - off)) / 100));
}
