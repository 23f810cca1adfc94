export interface Entry {
  readonly kind: 'deposit' | 'transfer';
  readonly amount: number;
}

class Account {
  readonly #owner: string;
  readonly #entries: Entry[];

  constructor(owner: string, entries: Entry[]) {
    this.#owner = owner;
    this.#entries = entries;
  }

  static record(account: Account, entry: Entry): void {
    account.#entries.push(entry);
  }

  get owner(): string {
    return this.#owner;
  }

  get balance(): number {
    return sum(this.#entries);
  }

  get history(): readonly Entry[] {
    return structuredClone(this.#entries);
  }
}

export type { Account };

function sum(entries: readonly Entry[]): number {
  return entries.reduce((total, entry) => total + entry.amount, 0);
}

function checkAmount(amount: number): void {
  if (!Number.isInteger(amount) || amount < 1 || amount > 1_000_000) {
    throw new RangeError('An amount is a whole number from 1 to 1,000,000.');
  }
}

export class Bank {
  readonly #ledgers = new Map<Account, Entry[]>();

  get total(): number {
    return sum([...this.#ledgers.values()].flat());
  }

  open(owner: string): Account {
    const entries: Entry[] = [];
    const account = new Account(owner, entries);
    this.#ledgers.set(account, entries);
    return account;
  }

  deposit(account: Account, amount: number): void {
    this.#ledgerOf(account);
    checkAmount(amount);
    Account.record(account, { kind: 'deposit', amount });
  }

  transfer(from: Account, to: Account, amount: number): void {
    const payer = this.#ledgerOf(from);
    const payee = this.#ledgerOf(to);
    checkAmount(amount);
    if (from === to) {
      throw new RangeError('A transfer needs two different accounts.');
    }
    if (sum(payer) < amount) {
      throw new RangeError(`${from.owner} does not have ${amount}.`);
    }
    payer.push({ kind: 'transfer', amount: -amount });
    payee.push({ kind: 'transfer', amount });
  }

  #ledgerOf(account: Account): Entry[] {
    const entries = this.#ledgers.get(account);
    if (entries === undefined) {
      throw new TypeError('This bank did not open that account.');
    }
    return entries;
  }
}
