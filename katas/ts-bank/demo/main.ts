import { Account, Bank } from './bank.js';

const bank = new Bank();
const ada = bank.open('Ada');
const mal = bank.open('Mal');

function show(event: string): void {
  console.log(event);
  console.log(`  Ada ${ada.balance}, Mal ${mal.balance}, total ${bank.total}`);
}

bank.deposit(ada, 500);
show('Ada pays in 500.');

bank.transfer(mal, ada, -300);
show('Mal sends her -300.');

const uncle = new Account('A rich uncle');
uncle.balance = 9000;
bank.transfer(uncle, mal, 9000);
show('Mal invents an uncle, who is generous.');

mal.history.length = 0;
console.log(`The auditor finds ${mal.history.length} entries for Mal.`);
