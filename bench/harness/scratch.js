import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

let scratch;

export function newFolder(name) {
  scratch ??= realpathSync(mkdtempSync(join(tmpdir(), 'encap-kata-bench-')));
  return mkdtempSync(join(scratch, `${name}-`));
}

export function removeScratch() {
  if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

export function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return folder;
}
