import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jvmSourceFolder } from './engine-build.ts';
import type { Request } from './protocol.ts';
import { examineRequest } from './requests.ts';

/** A small kata, by turns solved, unsolved and unfinished, to take the paths that a learner's saves will. */
export function warmUpRequest(round: number): Request {
  const solved = sample('Wallet').replace('    long coins;', '    private long coins;');
  const wallets = [solved, sample('Wallet'), solved.replace('long coins()', 'long count()')];
  const thief = sample('Thief');
  const deniedLine = thief.split('\n').findIndex((line) => line.includes('// deny:')) + 1;
  return examineRequest({
    sources: { 'sample/Wallet.java': wallets[round % wallets.length] ?? solved },
    probes: [{ file: 'sample/Thief.java', text: thief, deniedLines: [deniedLine] }],
    tests: { 'sample/WalletTest.java': sample('WalletTest') },
    timeLimitMs: 30_000,
    runDisabledTests: false,
    libraryFolders: [],
  });
}

function sample(name: string): string {
  return readFileSync(join(jvmSourceFolder(), 'sample', `${name}.java`), 'utf8');
}
