import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import type { ArchiveContents, EntryHeader } from './archive-contents.ts';
import { limits } from './limits.ts';

const fileTypes = ['File', 'OldFile', 'ContiguousFile'];
/** Room for each entry's header, long name and padding. */
const overheadBytes = limits.packFiles * 2048;

export function isTar(bytes: Buffer): boolean {
  return isGzip(bytes) || hasTarMark(bytes);
}

export async function readTar(archive: Buffer, contents: ArchiveContents): Promise<void> {
  const entries: { header: EntryHeader; chunks: Buffer[] }[] = [];
  let failure: unknown;
  let ended = false;
  const parser = new Parser({ strict: true })
    .on('entry', (entry: ReadEntry) => {
      const chunks: Buffer[] = [];
      entries.push({ header: headerOf(entry), chunks });
      entry.on('data', (chunk) => chunks.push(chunk));
    })
    .on('ignoredEntry', (entry: ReadEntry) => entries.push({ header: headerOf(entry), chunks: [] }))
    .on('eof', () => {
      ended = true;
    })
    .on('error', (error) => {
      failure ??= error;
    });

  let bytes = 0;
  // Unzipped here, a piece at a time, so that a bomb is refused at its header and is never held in memory.
  for await (const piece of isGzip(archive) ? createGunzip({ chunkSize: 256 * 1024 }).end(archive) : [archive]) {
    if (bytes === 0 && !hasTarMark(piece)) throw new Error('it is compressed, but holds no tar archive');
    bytes += piece.length;
    if (bytes > limits.unpackedBytes + overheadBytes) throw contents.tooLarge();
    if (!ended) parser.write(piece);
    for (const { header, chunks } of entries.splice(0)) contents.add(header, () => Buffer.concat(chunks));
    if (failure) throw failure;
  }
  if (!ended) throw new Error('its end is missing');
}

function headerOf({ path, type, size }: ReadEntry): EntryHeader {
  const kind = type === 'Directory' ? 'folder' : fileTypes.includes(type) ? 'file' : 'link';
  return { name: path, kind, bytes: size };
}

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function hasTarMark(bytes: Buffer): boolean {
  return !isGzip(bytes) && bytes.toString('latin1', 257, 262) === 'ustar';
}
