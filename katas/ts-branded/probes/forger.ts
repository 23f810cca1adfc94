import { cents, discounted, percent } from './price.js';
import type { Cents, Percent } from './price.js';

const price: Cents = cents(2000);
const off: Percent = percent(25);
const sale: Cents = discounted(price, off);
const plain: number[] = [sale, off, price + 1];
const lookalike = Object.assign(-5, { __brand: 'Cents' } as const);

const copied: Cents = lookalike; // deny: anyone can write the brand by hand
const debt: Cents = -5; // deny: any number passes for Cents
const tooMuch: Percent = 150; // deny: any number passes for a Percent
const asPrice: Cents = off; // deny: a Percent passes for Cents
const asRate: Percent = price; // deny: Cents pass for a Percent
discounted(-5, off); // deny: discounted takes an unchecked price
discounted(price, 150); // deny: discounted takes an unchecked percentage
