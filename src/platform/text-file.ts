import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { limits } from './limits.ts';
import { errorCode, errorMessage, UserError } from './user-error.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** `windows-1252` is a guess: it is what is left when the bytes are no kind of Unicode. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  // UTF-16 with no mark: every format we read starts with ASCII, which has a zero in every other byte.
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Text as an editor would show it: no byte-order mark, and `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array, encoding: string = detectEncoding(bytes)): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = encoding === 'utf-8' ? buffer.toString('utf8') : decodeRare(buffer, encoding);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function decodeRare(buffer: Buffer, encoding: string): string {
  // Loaded on demand, to keep its tables out of start-up. Node 20's own TextDecoder misreads Windows-1252.
  const iconv: typeof Iconv = createRequire(import.meta.url)('iconv-lite');
  if (iconv.encodingExists(encoding)) return iconv.decode(buffer, encoding);
  throw new UserError(`There is no encoding called "${encoding}".`, 'Use a name such as utf-8 or windows-1251.');
}

export function readBytes(path: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UserError(`${path} is not a file.`, 'Give the path of a file.');
    if (stats.size <= maxBytes) return readFileSync(path);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (errorCode(error) === 'ENOENT') throw new UserError(`${path} does not exist.`, 'Check the path.');
    throw new UserError(`${path} cannot be read: ${errorMessage(error)}`, 'Check that you may read it.');
  }
  throw new UserError(`${path} is over the limit of ${maxBytes / 1024 / 1024} MiB.`, 'Split it, or move it away.');
}

export function readText(path: string, maxBytes: number = limits.sourceFileBytes): string {
  return decodeText(readBytes(path, maxBytes));
}
