import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode } from '../platform/user-error.ts';

/** Work under the lock takes milliseconds. This covers a reused process id, and a holder on another machine. */
const abandonedAfterMs = 20_000;
const patienceMs = 60_000;
const machine = encodeURIComponent(hostname());

/**
 * Runs `work` while no other process does. The lock is a folder that holds one file, named after its holder.
 *
 * Lock libraries wait out a dead holder and then remove the lock by name, which lets two waiters each remove the
 * other's. Here a waiter removes only the dead holder's own file, and a folder can be replaced only while empty.
 */
export async function withLock<T>(path: string, work: () => T): Promise<T> {
  const holder = `${process.pid}@${machine}@${randomUUID()}`;
  const giveUpAt = Date.now() + patienceMs;
  while (!tryToTake(path, holder)) {
    if (Date.now() > giveUpAt) throw new Error(`another process keeps holding ${path}`);
    if (!evictDeadHolder(path)) await pause(2 + Math.random() * 10);
  }
  try {
    return work();
  } finally {
    release(path, holder);
  }
}

function tryToTake(path: string, holder: string): boolean {
  const bid = `${path}.${process.pid}`;
  rmSync(bid, { recursive: true, force: true });
  mkdirSync(bid, { recursive: true });
  try {
    writeFileSync(join(bid, holder), '');
    renameSync(bid, path);
    return true;
  } catch (error) {
    rmSync(bid, { recursive: true, force: true });
    // Windows says EPERM where others say that the folder is not empty.
    const taken = ['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM'] : [])];
    if (taken.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

function evictDeadHolder(path: string): boolean {
  try {
    const [holder] = readdirSync(path);
    if (holder !== undefined && !isDead(path, holder)) return false;
    release(path, holder);
    return holder !== undefined;
  } catch {
    // It was released meanwhile.
    return false;
  }
}

function isDead(path: string, holder: string): boolean {
  if (Math.abs(Date.now() - statSync(join(path, holder)).mtimeMs) > abandonedAfterMs) return true;
  const [pid, host] = holder.split('@');
  try {
    if (host === machine) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function release(path: string, holder: string | undefined): void {
  if (holder) rmSync(join(path, holder), { force: true });
  try {
    rmdirSync(path);
  } catch {
    // The next holder has moved in.
  }
}
