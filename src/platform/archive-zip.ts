// The directory is read here because zip libraries hide the attributes that mark a link, and trust the stated sizes.
import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import type { ArchiveContents, EntryHeader } from './archive-contents.ts';
import { decodeText } from './text-file.ts';
import { UserError } from './user-error.ts';

const signatures = { entry: 0x02014b50, end: 'PK\x05\x06', zip64Locator: 0x07064b50 };
const methods = { stored: 0, deflated: 8 };
const seeZip64 = 0xffffffff;

interface ZipEntry extends EntryHeader {
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedBytes: number;
  readonly offset: number;
}

export function isZip(bytes: Buffer): boolean {
  return ['PK\x03\x04', 'PK\x07\x08', signatures.end].includes(bytes.toString('latin1', 0, 4));
}

export function readZip(zip: Buffer, label: string, contents: ArchiveContents): void {
  for (const entry of directoryOf(zip)) {
    if (entry.encrypted || !Object.values(methods).includes(entry.method)) {
      throw new UserError(
        `${label} ${entry.encrypted ? 'has a password' : 'is compressed in a way that few programs can read'}.`,
        'Unpack it yourself, and use the folder.',
      );
    }
    contents.add(entry, () => {
      const data = dataOf(zip, entry);
      if (!data || crc32(data) !== entry.checksum) throw contents.damaged(`${entry.name} cannot be unpacked`);
      return data;
    });
  }
}

function* directoryOf(zip: Buffer): Generator<ZipEntry> {
  const end = zip.lastIndexOf(signatures.end, undefined, 'latin1');
  if (end < 0) throw new Error('its end is missing');
  const end64 = end >= 20 && zip.readUInt32LE(end - 20) === signatures.zip64Locator && readLong(zip, end - 12);
  const count = end64 ? readLong(zip, end64 + 32) : zip.readUInt16LE(end + 10);
  let at = end64 ? readLong(zip, end64 + 48) : zip.readUInt32LE(end + 16);

  for (let index = 0; index < count; index++) {
    if (zip.readUInt32LE(at) !== signatures.entry) throw new Error('its list of files cannot be read');
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const rawName = zip.subarray(at + 46, nameEnd);
    const name = isUtf8(rawName) ? rawName.toString() : decodeText(rawName, 'cp437');
    const widen = zip64Reader(zip.subarray(nameEnd, extraEnd));
    yield {
      name,
      kind: kindOf(name, zip.readUInt32LE(at + 38)),
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      bytes: widen(zip.readUInt32LE(at + 24)),
      packedBytes: widen(zip.readUInt32LE(at + 20)),
      offset: widen(zip.readUInt32LE(at + 42)),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

/** Zip64 keeps the sizes and the offset in an extra field, in that order, and only those that are marked. */
function zip64Reader(extra: Buffer): (value: number) => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return (value) => {
    if (value !== seeZip64) return value;
    at += 8;
    return readLong(extra, at - 4);
  };
}

function kindOf(name: string, attributes: number): EntryHeader['kind'] {
  const unixType = attributes >>> 28;
  if (unixType === 0xa) return 'link';
  return unixType === 0x4 || /[\\/]$/.test(name) ? 'folder' : 'file';
}

function dataOf(zip: Buffer, { offset, packedBytes, bytes, method }: ZipEntry): Buffer | undefined {
  if (bytes === 0) return Buffer.alloc(0);
  // No compressor grows a file this much. Without the bound, many entries could share one long, empty stream.
  if (packedBytes > 2 * bytes + 1024) return undefined;
  try {
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedBytes);
    const data = method === methods.stored ? packed : inflateRawSync(packed, { maxOutputLength: bytes });
    return data.length === bytes ? data : undefined;
  } catch {
    return undefined;
  }
}

function readLong(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
