import { cents, discounted, percent } from './price.js';

const price = cents(2000);
const off = percent(25);
console.log(`25% off 2000 cents: ${discounted(price, off)}`);
console.log(`With the arguments swapped: ${discounted(off, price)}`);
console.log(`With an unchecked 150%: ${discounted(price, 150)}`);
console.log('The compiler accepted all three.');
