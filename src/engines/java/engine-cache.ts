import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cacheFolder } from '../../platform/places.ts';

/** Starts the name of whatever is still being written in the cache. */
export const draftPrefix = 'java-draft-';

const dayMs = 24 * 60 * 60 * 1000;

/** A new, empty folder in `parent`, or in `fallback` if that cannot be written. */
export function makeFolder(prefix: string, parent: string, fallback: string): string {
  try {
    mkdirSync(parent, { recursive: true });
    return mkdtempSync(resolve(parent, prefix));
  } catch {
    return mkdtempSync(resolve(fallback, prefix));
  }
}

/** Removes the drafts of processes that were killed, and old builds. One that is still wanted is simply made again. */
export function sweepCache(): void {
  try {
    for (const name of readdirSync(cacheFolder()).filter((entry) => entry.startsWith('java-'))) {
      const path = join(cacheFolder(), name);
      const keptMs = name.startsWith(draftPrefix) ? dayMs : 30 * dayMs;
      if (Date.now() - statSync(path).mtimeMs > keptMs) rmSync(path, { recursive: true, force: true });
    }
  } catch {
    // The cache may be missing or read-only, and tidying it can wait.
  }
}
