import { ArchiveContents, type Wanted } from './archive-contents.ts';
import { isTar, readTar } from './archive-tar.ts';
import { isZip, readZip } from './archive-zip.ts';
import { limits } from './limits.ts';
import { readBytes } from './text-file.ts';
import { errorMessage, UserError } from './user-error.ts';

/**
 * Unpacks a zip or a tar archive, told by content, into a new or empty folder. Every failure is a `UserError`, which
 * calls the archive `label`. One that is damaged may leave some files in the folder.
 */
export async function unpackArchive(
  file: string,
  intoFolder: string,
  label: string = file,
  wanted?: Wanted,
): Promise<void> {
  const contents = await readArchive(readBytes(file, limits.archiveBytes), label, wanted);
  try {
    await contents.writeTo(intoFolder);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `${label} cannot be unpacked: ${errorMessage(error)}`,
      'Check that the disk has room, and that this system allows the names of the files.',
    );
  }
}

async function readArchive(bytes: Buffer, label: string, wanted?: Wanted): Promise<ArchiveContents> {
  const contents = new ArchiveContents(label, wanted);
  try {
    if (isZip(bytes)) readZip(bytes, label, contents);
    else if (isTar(bytes)) await readTar(bytes, contents);
    else throw new UserError(`${label} is not a .zip or .tgz archive.`, 'Unpack it yourself, and use the folder.');
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw contents.damaged(error instanceof RangeError ? 'part of it is missing' : errorMessage(error));
  }
  return contents;
}
