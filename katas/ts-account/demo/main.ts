import { Account } from './account.js';

const account = new Account('Ada');
account.deposit(500);
console.log(`${account.owner} pays in 500. Balance: ${account.balance}`);

account.balance = -9000;
console.log(`One stray assignment later: ${account.balance}`);

account.deposit(Number('ten'));
console.log(`Someone types "ten" as an amount: ${account.balance}`);

account.owner = '';
console.log(`And the account now belongs to "${account.owner}".`);
