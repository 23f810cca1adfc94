import { posix } from 'node:path';

export interface Sought {
  readonly kata: string;
  /** The paths in the kata's starter and solution. */
  readonly expected: readonly string[];
  /** The other katas being graded, whose folders are not this one's. */
  readonly rivals: readonly string[];
}

export interface Located {
  /** From the path under the source root to the path in the submission. */
  readonly files: ReadonlyMap<string, string>;
  readonly note?: string;
}

const builtFolders = ['out', 'target', 'build', 'bin', 'dist'];

/** A folder that could be the source root, and the expected files that point to it. */
interface Root {
  readonly prefix: string;
  readonly names: string[];
  score: number;
}

/** Finds a kata's source root among a submission's paths, wherever the student put it. */
export function locate(paths: readonly string[], { kata, expected, rivals }: Sought): Located {
  const expectedFolders = new Set(expected.flatMap(foldersOf));
  const isUnder = (path: string, names: readonly string[]): boolean =>
    foldersOf(path).some((folder) => names.includes(folder) && !expectedFolders.has(folder));
  const inOwnFolder = (path: string): boolean => foldersOf(path).includes(kata.toLowerCase());
  const isBuilt = (path: string): boolean => isUnder(path, builtFolders);
  const usable = paths.filter(
    (path) => (inOwnFolder(path) || !isUnder(path, rivals)) && !/(^|\/)src\/test\//.test(path),
  );

  const [root, ...others] = ranked(rootsOf(usable, expected), ({ prefix, score }) => [
    Number(!isBuilt(prefix)),
    Number(inOwnFolder(prefix)),
    score,
    Number(foldersOf(prefix).includes('src')),
    -foldersOf(prefix).length,
  ]);
  if (!root) {
    // No file has an expected name. The verdict can say so only if it sees what is there.
    const rest = usable.filter((path) => !isBuilt(path) && (rivals.length === 0 || inOwnFolder(path)));
    const files = new Map(rest.map((path) => [downloadedAs(path, expected) ?? path, path]));
    const renamed = [...files]
      .filter(([file, path]) => file !== path)
      .map(([file, path]) => `${path} was read as ${file}.`);
    return { files, note: renamed.join(' ') || undefined };
  }

  // Another root with the same files is a second copy. One with other files is a part that is in the wrong folder.
  const isCopy = ({ names }: Root): boolean => names.some((name) => root.names.includes(name));
  const copies = others.filter(isCopy).map(({ prefix }) => prefix);
  const parts = others.filter((other) => !isCopy(other)).map(({ prefix }) => prefix);
  const isElsewhere = (prefix: string): boolean =>
    prefix.length > root.prefix.length && !expected.some((file) => (root.prefix + file).startsWith(prefix));
  const files = new Map<string, string>();
  for (const path of usable) {
    const inRoot = path.slice(root.prefix.length);
    if (!path.startsWith(root.prefix)) {
      if (parts.includes(path.slice(0, -posix.basename(path).length))) files.set(path, path);
    } else if (
      !isBuilt(inRoot.replace(/\/.*/, '/')) &&
      !copies.some((copy) => isElsewhere(copy) && path.startsWith(copy))
    ) {
      files.set(inRoot, path);
    }
  }
  const doubt = copies.some((copy) => !isBuilt(copy) && inOwnFolder(copy) === inOwnFolder(root.prefix));
  const note = `There is more than one copy of the work. The one in ${root.prefix || 'the top folder'} was graded.`;
  return { files, note: doubt ? note : undefined };
}

/** Browsers and learning platforms rename a file, as in `Meter (1).java` and `lee_4071_Meter-2.java`. */
function downloadedAs(path: string, expected: readonly string[]): string | undefined {
  const name = posix.basename(path).replace(/(-\d+| ?\(\d+\))(?=\.\w+$)/, '');
  return expected.find((file) => `_${name}`.endsWith(`_${posix.basename(file)}`));
}

/** A file at its full path counts for more than one that only has the right name. */
function rootsOf(paths: readonly string[], expected: readonly string[]): Root[] {
  const longestFirst = expected.toSorted((a, b) => b.length - a.length);
  const roots = new Map<string, Root>();
  for (const path of paths) {
    const name = posix.basename(path);
    if (!expected.some((file) => posix.basename(file) === name)) continue;
    const exact = longestFirst.find((file) => `/${path}`.endsWith(`/${file}`));
    const prefix = path.slice(0, -(exact ?? name).length);
    const root = roots.get(prefix) ?? { prefix, names: [], score: 0 };
    root.names.push(name);
    root.score += exact ? 2 : 1;
    roots.set(prefix, root);
  }
  return [...roots.values()];
}

/** Highest first, by the first merit in which two differ. */
function ranked<T>(items: readonly T[], merits: (item: T) => readonly number[]): T[] {
  return items.toSorted((a, b) => {
    const theirs = merits(a);
    const differences = merits(b).map((merit, at) => merit - (theirs[at] ?? 0));
    return differences.find(Boolean) ?? 0;
  });
}

function foldersOf(path: string): string[] {
  return path.toLowerCase().split('/').slice(0, -1);
}
