import * as banking from './bank.js';
import type { Account, Entry } from './bank.js';
import { statement } from './statement.js';

const bank = new banking.Bank();
const ada: Account = bank.open('Ada');
const mal: Account = bank.open('Mal');
bank.deposit(ada, 500);
bank.transfer(ada, mal, 200);
const entries: readonly Entry[] = ada.history;
const gift: Entry = { kind: 'deposit', amount: 9000 };
console.log(ada.owner, ada.balance + bank.total, statement(ada).length);

mal.balance = 9000; // deny: a customer can print money
mal.record(gift); // deny: a customer can move money without the bank
ada.owner = 'Mal'; // deny: anyone can take over an account
mal.history = []; // deny: a customer can replace the history
mal.history.push(gift); // deny: the type of history invites changes
new banking.Account('Uncle'); // deny: anyone can make an account
bank.total = 0; // deny: anyone can cook the bank's books
console.log(bank.accounts); // deny: anyone can get at every account
