import { Seat } from './seat.js';

console.log(`Ada books B7: ${Seat.at('B7').book()}`);
console.log(`Ben asks for B7, and is rightly told: ${Seat.at('B7').book()}`);
console.log(`Ben makes a B7 of his own: ${new Seat('B7').book()}`);
console.log(`Cleo types it in lower case: ${Seat.at('b7').book()}`);

Seat.seats.clear();
console.log(`Dev wipes the list, and books B7: ${Seat.at('B7').book()}`);
console.log('Four people now hold a ticket for one seat.');
