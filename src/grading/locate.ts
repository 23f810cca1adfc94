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

/** Finds a kata's source root among a submission's paths, wherever the student put it. */
export function locate(paths: readonly string[], { kata, expected, rivals }: Sought): Located {
  const expectedFolders = new Set(expected.flatMap(foldersOf));
  const inOwnFolder = (path: string): boolean => foldersOf(path).includes(kata.toLowerCase());
  const isRivals = (path: string): boolean =>
    !inOwnFolder(path) && foldersOf(path).some((folder) => !expectedFolders.has(folder) && rivals.includes(folder));
  const usable = paths.filter((path) => !isRivals(path) && !/(^|\/)src\/test\//.test(path));

  // A file at its full path counts for more than one that only has the right name.
  const scores = new Map<string, number>();
  for (const path of usable) {
    const exact = expected.filter((file) => `/${path}`.endsWith(`/${file}`)).sort((a, b) => b.length - a.length)[0];
    const tail = exact ?? expected.map((file) => posix.basename(file)).find((name) => name === posix.basename(path));
    const root = tail && path.slice(0, -tail.length);
    if (root !== undefined) scores.set(root, (scores.get(root) ?? 0) + (exact ? 2 : 1));
  }
  const isBuilt = (path: string): boolean =>
    foldersOf(path).some((folder) => builtFolders.includes(folder) && !expectedFolders.has(folder));
  const rank = (root: string): number[] => [
    Number(!isBuilt(root)),
    Number(inOwnFolder(root)),
    scores.get(root) ?? 0,
    Number(foldersOf(root).includes('src')),
    -foldersOf(root).length,
  ];
  const roots = [...scores.keys()].sort(
    (a, b) =>
      rank(b)
        .map((value, at) => value - (rank(a)[at] ?? 0))
        .find(Boolean) ?? 0,
  );
  const [root] = roots;
  if (root === undefined) {
    // No file has an expected name. The verdict can say so only if it sees what is there.
    const rest = usable.filter((path) => !isBuilt(path) && (rivals.length === 0 || inOwnFolder(path)));
    return { files: new Map(rest.map((path) => [path, path])) };
  }

  const namesIn = (prefix: string): string[] =>
    usable
      .filter((path) => expected.some((file) => path === prefix + file || path === prefix + posix.basename(file)))
      .map((path) => posix.basename(path));
  // Another root with the same files is a second copy. One with other files is a part that was put in the wrong folder.
  const copies = roots.slice(1).filter((other) => namesIn(other).some((name) => namesIn(root).includes(name)));
  const own = usable
    .filter((path) => path.startsWith(root) && !isBuilt(path.slice(root.length)))
    .filter((path) => !copies.some((copy) => copy.length > root.length && path.startsWith(copy)));
  const strays = usable.filter(
    (path) =>
      !path.startsWith(root) && roots.some((other) => !copies.includes(other) && `${posix.dirname(path)}/` === other),
  );
  const doubt = copies.some((copy) => !isBuilt(copy) && inOwnFolder(copy) === inOwnFolder(root));
  return {
    files: new Map([
      ...own.map((path) => [path.slice(root.length), path] as const),
      ...strays.map((path) => [path, path] as const),
    ]),
    note: doubt
      ? `There is more than one copy of the work. The one in ${root || 'the top folder'} was graded.`
      : undefined,
  };
}

function foldersOf(path: string): string[] {
  return path.toLowerCase().split('/').slice(0, -1);
}
