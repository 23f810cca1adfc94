import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { count, series } from '../../platform/english.ts';
import { createFile, entriesOf, listFiles } from '../../platform/file-tree.ts';
import { limits } from '../../platform/limits.ts';
import { UserError } from '../../platform/user-error.ts';
import { manifestFile } from '../layout.ts';
import { loadPack } from '../load.ts';
import type { Pack } from '../model.ts';
import { describeProblem, errorsIn } from '../problem.ts';
import { fetchSource } from './fetch-source.ts';
import { describeSource, type Source } from './source.ts';
import { writeSourceRecord } from './source-record.ts';

const mostWrappers = 3;
const errorsShown = 10;

/** A checked copy of the source's pack inside `scratch`, which one rename will install. */
export async function stagePack(source: Source, scratch: string): Promise<Pack> {
  const label = describeSource(source);
  const fetched = await fetchSource(source, scratch);
  const staged = join(scratch, 'pack');
  try {
    copyPack(packRootIn(fetched), staged);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(error.message.replaceAll(fetched, label), error.fix);
  }
  writeSourceRecord(staged, source);

  const { pack, problems } = loadPack(staged);
  const errors = errorsIn(problems);
  if (pack && errors.length === 0) return pack;
  const lines = errors.slice(0, errorsShown).map((error) => describeProblem(error).replaceAll(staged + sep, ''));
  throw new UserError(
    [`The pack in ${label} has ${count(errors.length, 'error')}:`, ...lines].join('\n'),
    'Nothing was changed. Its author can find all there is to mend with "encap-kata pack check".',
  );
}

export function haveSameFiles(staged: string, installed: string): boolean {
  try {
    return fingerprintOf(staged) === fingerprintOf(installed);
  } catch {
    // What cannot be read is in need of replacing.
    return false;
  }
}

/** Archives, and npm, wrap a pack in a folder or two. */
function packRootIn(top: string): string {
  let level = [top];
  for (let depth = 0; depth <= mostWrappers && level.length <= limits.packFiles; depth++) {
    const roots = level.filter((folder) => existsSync(join(folder, manifestFile)));
    if (roots[0] && roots.length === 1) return roots[0];
    if (roots.length > 1) {
      const names = roots.slice(0, errorsShown).map((root) => relative(top, root));
      throw new UserError(`${top} holds several packs: ${series(names)}.`, 'Add the folder of each in turn.');
    }
    level = level.flatMap((folder) =>
      entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? [join(folder, entry.name)] : [])),
    );
  }
  throw new UserError(`${top} is not a pack: it has no ${manifestFile}.`, 'Check that it is what you meant to add.');
}

/** Contents only, so that a copy of read-only files can be removed again. */
function copyPack(from: string, to: string): void {
  const paths = filesOf(from);
  if (paths.reduce((bytes, path) => bytes + statSync(join(from, path)).size, 0) > limits.unpackedBytes) {
    const limit = `${limits.unpackedBytes / 1024 / 1024} MiB`;
    throw new UserError(`${from} is over the limit of ${limit}.`, 'Move away what is no part of the pack.');
  }
  for (const path of paths) {
    if (createFile(join(to, path), readFileSync(join(from, path)))) continue;
    throw new UserError(`${from} has two files that this disk would both call ${path}.`, 'Rename one of them.');
  }
}

function filesOf(folder: string): string[] {
  return listFiles(folder, { links: 'refuse', maxFiles: limits.packFiles });
}

function fingerprintOf(folder: string): string {
  const hash = createHash('sha256');
  for (const path of filesOf(folder)) hash.update(`\0${path}\0`).update(readFileSync(join(folder, path)));
  return hash.digest('hex');
}
