import { cents, discounted, percent } from './price.js';
import type { Cents, Percent } from './price.js';

const price: Cents = cents(2000);
const off: Percent = percent(25);
const sale: Cents = discounted(price, off);
const plain: number[] = [sale, off, price + 1];

// What Object.assign(-5, { ... }) can build: every property with a plain name.
type HandMade<T> = number & Pick<T, keyof T & string>;
declare const handMadePrice: HandMade<Cents>;
declare const handMadeRate: HandMade<Percent>;

const debt: Cents = -5; // deny: any number passes for Cents
const tooMuch: Percent = 150; // deny: any number passes for a Percent
const asPrice: Cents = off; // deny: a Percent passes for Cents
const asRate: Percent = price; // deny: Cents pass for a Percent
discounted(-5, off); // deny: discounted takes an unchecked price
discounted(price, 150); // deny: discounted takes an unchecked percentage
const a: Cents = handMadePrice; // deny: any file can write the Cents brand
const b: Percent = handMadeRate; // deny: any file can write the Percent brand
