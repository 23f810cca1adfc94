import type { Entry } from './bank.js';

export const ledgers: Entry[][] = [];

export function newLedger(): Entry[] {
  const entries: Entry[] = [];
  ledgers.push(entries);
  return entries;
}
