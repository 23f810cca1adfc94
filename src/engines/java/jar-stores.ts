import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';

/** A place that holds jars. */
export interface JarStore {
  readonly title: string;
  /** The jars that it has of one artifact, by version. The empty version is a jar whose name gives none. */
  versions(group: string, artifact: string): ReadonlyMap<string, string>;
}

/** The jars that a pack or the user supplied. All of them go on the tests' class path. */
export function suppliedJars(libraryFolders: readonly string[]): string[] {
  const listed = (process.env.ENCAP_KATA_CLASSPATH ?? '').split(delimiter).filter(Boolean);
  const paths = [...libraryFolders, ...listed].map((path) => resolve(basename(path) === '*' ? dirname(path) : path));
  return [...new Set(paths.flatMap((path) => (path.endsWith('.jar') ? [path] : jarsIn(path))))].filter(existsSync);
}

export function storeOf(title: string, jars: () => readonly string[]): JarStore {
  return {
    title,
    versions(_group, artifact) {
      const named = new RegExp(`^${artifact}(?:-(\\d.*))?(?<!-sources|-javadoc)\\.jar$`);
      const matches = jars().map((jar) => ({ jar, match: named.exec(basename(jar)) }));
      return new Map(matches.filter(({ match }) => match).map(({ jar, match }) => [match?.[1] ?? '', jar]));
    },
  };
}

/** In the order they are tried. */
export function machineStores(): JarStore[] {
  const maven = join(homedir(), '.m2', 'repository');
  const gradle = join(process.env.GRADLE_USER_HOME || join(homedir(), '.gradle'), 'caches', 'modules-2', 'files-2.1');
  const system = (process.env.XDG_DATA_DIRS || '/usr/local/share:/usr/share')
    .split(':')
    .map((root) => join(root, 'java'));
  return [
    repository('the Maven cache', (group, artifact) => entriesOf(join(maven, ...group.split('.'), artifact))),
    repository('the Gradle cache', (group, artifact) => entriesOf(join(gradle, group, artifact)).flatMap(entriesOf)),
    storeOf("the system's jars", () =>
      system.flatMap((root) =>
        ['', 'junit5', 'opentest4j', 'assertj-core'].flatMap((name) => jarsIn(join(root, name))),
      ),
    ),
  ];
}

function repository(title: string, foldersOf: (group: string, artifact: string) => string[]): JarStore {
  return {
    title,
    versions: (group, artifact) =>
      storeOf(title, () => foldersOf(group, artifact).flatMap(jarsIn)).versions(group, artifact),
  };
}

function jarsIn(folder: string): string[] {
  return entriesOf(folder).filter((path) => path.endsWith('.jar') && !basename(path).startsWith('.'));
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}
