import { Card } from './card.js';

const card = new Card('Ada', '9071582640193456');
const same: boolean = card.matches('9071582640193456');
console.log(card.holder.length, card.last4.length, same);

console.log(card.number); // deny: anyone can read the whole number
card.holder = 'Mal'; // deny: anyone can put their own name on the card
card.last4 = '0000'; // deny: anyone can change the last four digits
