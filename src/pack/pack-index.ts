import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { entriesOf } from '../platform/file-tree.ts';
import { limits } from '../platform/limits.ts';
import { cacheFolder, packageRoot } from '../platform/places.ts';
import { readBytes } from '../platform/text-file.ts';
import { kataFiles, manifestFile, quizFiles } from './layout.ts';
import type { LoadedPack } from './load.ts';
import type { Pack } from './model.ts';

/** Raise it whenever the loader would make another `Pack` of the same files. */
const indexFormat = 1;

interface Index {
  readonly fingerprint: string;
  readonly pack: Pack;
}

/**
 * `loadPack`, skipping the YAML parser where the same files loaded cleanly before. The fingerprint is of contents, not
 * of dates, so an index is never stale and the built-in pack's can be made when the package is built.
 */
export async function loadIndexedPack(folder: string): Promise<LoadedPack> {
  const fingerprint = fingerprintOf(folder);
  const cached = join(cacheFolder(), 'packs', `${createHash('sha1').update(folder).digest('hex')}.json`);
  for (const file of folder === packageRoot() ? [builtInIndexFile(), cached] : [cached]) {
    const pack = readIndex(file, fingerprint, folder);
    if (pack) return { pack, problems: [] };
  }
  return indexPack(folder, fingerprint, cached);
}

export function indexBuiltInPack(): Promise<LoadedPack> {
  return indexPack(packageRoot(), fingerprintOf(packageRoot()), builtInIndexFile());
}

function builtInIndexFile(): string {
  return join(packageRoot(), 'dist', 'core-index.json');
}

async function indexPack(folder: string, fingerprint: string | undefined, file: string): Promise<LoadedPack> {
  const loaded = (await import('./load.ts')).loadPack(folder);
  if (!loaded.pack || loaded.problems.length > 0 || !fingerprint) return loaded;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const index: Index = { fingerprint, pack: moved(loaded.pack, '') };
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(index));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // With no index, the next start is only slower.
  }
  return loaded;
}

function readIndex(file: string, fingerprint: string | undefined, folder: string): Pack | undefined {
  try {
    const index: Index = JSON.parse(readFileSync(file, 'utf8'));
    return fingerprint && index.fingerprint === fingerprint ? moved(index.pack, folder) : undefined;
  } catch {
    return undefined;
  }
}

function moved(pack: Pack, folder: string): Pack {
  return {
    ...pack,
    folder,
    katas: pack.katas.map((kata) => ({ ...kata, folder: `${folder}${sep}katas${sep}${kata.name}` })),
    quizzes: pack.quizzes.map((quiz) => ({ ...quiz, file: join(folder, 'quizzes', basename(quiz.file)) })),
  };
}

/** Undefined where a file cannot be read: the loader will say why. */
function fingerprintOf(folder: string): string | undefined {
  try {
    const hash = createHash('sha1').update(`${indexFormat}`);
    for (const { file } of [{ file: manifestFile }, ...kataFiles(folder), ...quizFiles(folder)]) {
      hash.update(`\0${file}\0`).update(readBytes(`${folder}/${file}`, limits.documentBytes));
    }
    for (const { name } of entriesOf(join(folder, 'lessons'))) hash.update(`\0${name}`);
    return hash.digest('hex');
  } catch {
    return undefined;
  }
}
