import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { createFile, isFolder } from '../platform/file-tree.ts';
import { UserError } from '../platform/user-error.ts';

export interface OutOptions {
  readonly out?: string;
  readonly force?: boolean;
}

/** Sends a finished document to `--out` or to stdout. `source`, the file it was made from, is never written over. */
export function deliver(document: string, { out, force }: OutOptions, source?: string): void {
  if (out === undefined) process.stdout.write(document);
  else if (isFolder(out)) throw new UserError(`${out} is a folder.`, 'Give the name of a file.');
  else if (source && existsSync(out) && realpathSync.native(out) === realpathSync.native(source)) {
    throw new UserError(`${out} is the file being read.`, 'Choose another name.');
  } else if (!createFile(out, document)) {
    if (!force) throw new UserError(`${out} already exists.`, 'Choose another name, or add --force to replace it.');
    writeFileSync(out, document);
  }
}
