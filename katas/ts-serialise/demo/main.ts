import { Card } from './card.js';

const card = new Card('Ada', '9071582640193456');
console.log("Today's log, which the whole company can read:");
console.log(`  order   ${JSON.stringify({ item: 'kettle', card })}`);
console.log(`  audit   ${JSON.stringify({ ...card, paid: true })}`);
console.log(`  receipt ${card}`);

try {
  new Card('Ada', '9071 5826 4019 3456');
} catch (error) {
  console.log(`  problem ${error}`);
}
