import { Account } from './account.js';

const account = new Account('Ada');
account.deposit(500);
account.withdraw(200);
account.owner = 'Ada King';
console.log(account.owner.length, account.balance + 1);

account.balance = 1_000_000; // deny: anyone can set the balance
