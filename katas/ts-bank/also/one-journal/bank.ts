export type Entry = Readonly<{ kind: 'deposit' | 'transfer'; amount: number }>;

class Account {
  readonly #owner: string;
  readonly #read: () => readonly Entry[];

  constructor(owner: string, read: () => readonly Entry[]) {
    this.#owner = owner;
    this.#read = read;
  }

  get owner(): string {
    return this.#owner;
  }

  get balance(): number {
    return this.#read().reduce((sum, entry) => sum + entry.amount, 0);
  }

  get history(): readonly Entry[] {
    return this.#read();
  }
}

export type { Account };

export class Bank {
  readonly #balances = new WeakMap<Account, number>();
  readonly #journal: { account: Account; entry: Entry }[] = [];
  #total = 0;

  get total(): number {
    return this.#total;
  }

  open(owner: string): Account {
    const account: Account = new Account(owner, () =>
      this.#journal
        .filter((line) => line.account === account)
        .map((line) => line.entry),
    );
    this.#balances.set(account, 0);
    return account;
  }

  deposit(account: Account, amount: number): void {
    this.#vet(amount, account);
    this.#post(account, { kind: 'deposit', amount });
  }

  transfer(from: Account, to: Account, amount: number): void {
    this.#vet(amount, from, to);
    if (from === to || (this.#balances.get(from) ?? 0) < amount) {
      throw new RangeError('That transfer cannot be made.');
    }
    this.#post(from, { kind: 'transfer', amount: -amount });
    this.#post(to, { kind: 'transfer', amount });
  }

  #vet(amount: number, ...accounts: Account[]): void {
    if (!accounts.every((account) => this.#balances.has(account))) {
      throw new TypeError('Unknown account.');
    }
    if (!(Number.isInteger(amount) && amount > 0 && amount <= 1e6)) {
      throw new RangeError('Bad amount.');
    }
  }

  #post(account: Account, entry: Entry): void {
    const before = this.#balances.get(account) ?? 0;
    this.#balances.set(account, before + entry.amount);
    this.#journal.push({ account, entry: Object.freeze(entry) });
    this.#total += entry.amount;
  }
}
