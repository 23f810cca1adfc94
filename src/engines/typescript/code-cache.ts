import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../platform/places.ts';

const digestBytes = 20;

/** One file of V8's compiled code. V8 crashes on a damaged one, so each starts with its own digest. */
export class CodeCache {
  readonly #file: string;

  constructor(name: string) {
    this.#file = join(cacheFolder(), 'v8', `${name}-node-${process.versions.node}-${process.arch}`);
  }

  read(): Buffer | undefined {
    try {
      const bytes = readFileSync(this.#file);
      const data = bytes.subarray(digestBytes);
      return digest(data).equals(bytes.subarray(0, digestBytes)) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  write(data: Buffer): void {
    const draft = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      try {
        writeFileSync(draft, Buffer.concat([digest(data), data]));
        renameSync(draft, this.#file);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // A read-only or full disk costs only speed.
    }
  }
}

function digest(data: Buffer): Buffer {
  return createHash('sha1').update(data).digest();
}
