import type { Account } from './bank.js';

export function statement(account: Account): string[] {
  const newestFirst = account.history.toReversed();
  return newestFirst.map((entry) => `${entry.kind} ${entry.amount}`);
}
