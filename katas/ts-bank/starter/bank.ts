export interface Entry {
  kind: 'deposit' | 'transfer';
  amount: number;
}

export class Account {
  balance = 0;
  history: Entry[] = [];

  constructor(public owner: string) {}

  record(entry: Entry): void {
    this.balance += entry.amount;
    this.history.push(entry);
  }
}

export class Bank {
  accounts: Account[] = [];
  total = 0;

  open(owner: string): Account {
    const account = new Account(owner);
    this.accounts.push(account);
    return account;
  }

  deposit(account: Account, amount: number): void {
    account.record({ kind: 'deposit', amount });
    this.total += amount;
  }

  transfer(from: Account, to: Account, amount: number): void {
    to.record({ kind: 'transfer', amount });
    if (from.balance < amount) {
      throw new RangeError(`${from.owner} does not have ${amount}.`);
    }
    from.record({ kind: 'transfer', amount: -amount });
  }
}
