import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { Header } from 'tar';
import { onTestFinished } from 'vitest';

/** A value is a file's text, `{ linkTo }`, or for a tar `{ size }`: a header that promises that many bytes. */
export function zip(files) {
  const entry = (value) =>
    value.linkTo ? [Buffer.from(value.linkTo), { os: 3, attrs: 0o120777 << 16 }] : Buffer.from(value);
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, value]) => [name, entry(value)]))));
}

export function tar(files) {
  const blocks = Object.entries(files).flatMap(([path, value]) => {
    const data = Buffer.from(typeof value === 'string' ? value : '');
    const type = value.type ?? (value.linkTo ? 'SymbolicLink' : 'File');
    const header = new Header({ path, type, linkpath: value.linkTo, size: value.size ?? data.length, mode: 0o644 });
    header.encode();
    return [header.block, data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export const tgz = (files) => gzipSync(tar(files));

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'encap é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeTree(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function readTree(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]));
}
