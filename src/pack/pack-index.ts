import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { entriesOf } from '../platform/file-tree.ts';
import { cacheFolder, packageRoot } from '../platform/places.ts';
import { kataFiles, manifestFile, quizFiles } from './layout.ts';
import type { LoadedPack } from './load.ts';
import type { Pack } from './model.ts';
import { errorsIn } from './problem.ts';

/** Raise it whenever the loader would make another `Pack` of the same files. */
const indexFormat = 1;

interface Index {
  readonly fingerprint: string;
  readonly pack: Pack;
}

/**
 * `loadPack` less its warnings, skipping the YAML parser where the same files loaded cleanly before. Files are known by their dates,
 * which is quick. The built-in pack's are known by their contents, so that its index can be made with the package.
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
  if (!loaded.pack || errorsIn(loaded.problems).length > 0 || !fingerprint) return loaded;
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
    quizzes: pack.quizzes.map((quiz) => ({
      ...quiz,
      file: `${folder}${sep}quizzes${sep}${quiz.file.split(/[\\/]/).at(-1)}`,
    })),
  };
}

/** The coarsest that a disk keeps dates. A file changed more recently could change again and keep its date. */
const dateGrainMs = 2000;

/** Undefined where an index could not be trusted, or a file cannot be read, which the loader will report. */
function fingerprintOf(folder: string): string | undefined {
  try {
    const hash = createHash('sha1').update(`${indexFormat}`);
    const builtIn = folder === packageRoot();
    for (const { file } of [{ file: manifestFile }, ...kataFiles(folder), ...quizFiles(folder)]) {
      const path = `${folder}/${file}`;
      const mark = builtIn ? readFileSync(path) : datesOf(path);
      if (mark === undefined) return undefined;
      hash.update(`\0${file}\0`).update(mark);
    }
    for (const { name } of entriesOf(join(folder, 'lessons'))) hash.update(`\0${name}`);
    return hash.digest('hex');
  } catch {
    return undefined;
  }
}

function datesOf(path: string): string | undefined {
  const { size, mtimeMs, ctimeMs } = statSync(path);
  return Math.abs(Date.now() - mtimeMs) > dateGrainMs ? `${size} ${mtimeMs} ${ctimeMs}` : undefined;
}
