import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unpackArchive } from '../../src/platform/archive.ts';
import { limits } from '../../src/platform/limits.ts';
import { UserError } from '../../src/platform/user-error.ts';
import { readTree, scratch, tar, tgz, zip } from './archives.ts';

async function unpack(bytes, folder = scratch()) {
  writeFileSync(join(folder, 'upload'), bytes);
  await unpackArchive(join(folder, 'upload'), join(folder, 'out'));
  return readTree(join(folder, 'out'));
}

async function expectRefusal(bytes, message) {
  const folder = scratch();
  await expect(unpack(bytes, folder)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual(['upload']);
}

describe.each(Object.entries({ zip, tgz, tar }))('%s', (_, archive) => {
  test('unpacks whatever the file is called', async () => {
    const files = { 'a.txt': 'one', 'empty.txt': '', 'bank/Café.java': 'two'.repeat(300_000) };
    expect(await unpack(archive(files))).toEqual(files);
  });

  test('reads backslashes as folders, and drops what macOS adds', async () => {
    const files = { 'a\\b\\C.java': 'c', './d': 'd', '__MACOSX/a/x': '', 'a/._C.java': '' };
    expect(await unpack(archive(files))).toEqual({ 'a/b/C.java': 'c', d: 'd' });
  });

  test.each(['../x', 'a/../../x', '..\\x', 'C:\\x', '\\x', '/x'])('refuses the path %s', (name) =>
    expectRefusal(archive({ fine: '', [name]: '' }), 'leads outside'),
  );

  test('refuses a link', () => expectRefusal(archive({ a: { linkTo: '..' }, 'a/x': '' }), 'holds a link'));
  test('refuses deep nesting', () => expectRefusal(archive({ [`${'a/'.repeat(40)}x`]: '' }), 'more than 32 deep'));
  test('refuses a file that is also a folder', () => expectRefusal(archive({ a: '', 'a/b': '' }), 'both a file'));

  test('refuses an archive that was cut short', () => {
    const whole = archive({ a: 'text '.repeat(1000), b: 'more' });
    return expectRefusal(whole.subarray(0, whole.length / 2), 'is damaged');
  });

  test('any damaged byte gives files or a message', async () => {
    const whole = archive({ 'a/b.txt': 'text '.repeat(20), c: 'more' });
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      await unpack(Buffer.from(whole).fill(byte, at, at + 1)).catch((error) => expect(error).toBeInstanceOf(UserError));
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test('refuses a hard link', () => expectRefusal(tgz({ a: '', b: { type: 'Link', linkTo: 'a' } }), 'holds a link'));
test('refuses what is no archive', () => expectRefusal('<html>', 'not a .zip or .tgz'));
test('refuses a lone gzipped file', () => expectRefusal(gzipSync('text'), 'no tar archive'));

test('refuses too many files', () => {
  const files = Object.fromEntries(Array.from({ length: limits.packFiles + 1 }, (_, index) => [`f${index}`, '']));
  return expectRefusal(tar(files), 'more than 20000 files');
});

describe('bombs', () => {
  function zipStating(bytes) {
    const archive = zip({ big: 'x'.repeat(100_000) });
    archive.writeUInt32LE(bytes, archive.indexOf('PK\x01\x02') + 24);
    return archive;
  }

  test('a tar entry is refused at its header', () => expectRefusal(tgz({ big: { size: 2 ** 32 } }), '250 MiB'));
  test('a zip entry is refused at its header', () => expectRefusal(zipStating(2 ** 31), '250 MiB'));
  test('a zip entry cannot outgrow its stated size', () => expect(unpack(zipStating(10))).rejects.toThrow('damaged'));

  test('endless padding is refused', () => {
    const zeros = gzipSync(Buffer.alloc(2 ** 22));
    return expectRefusal(Buffer.concat([tgz({ a: '' }), ...Array(1000).fill(zeros)]), '250 MiB');
  });
});
