import { existsSync } from 'node:fs';
import { exitCodes, UserError } from '../../platform/user-error.ts';
import type { Sources } from '../engine.ts';
import { type JarStore, machineStores, storeOf, suppliedJars } from './jar-stores.ts';

/** A test library: jars that work together, from one place. */
export interface Library {
  readonly version: string;
  readonly source: string;
  readonly jars: readonly string[];
}

const searches = { 'JUnit 5': findJUnit, AssertJ: findAssertJ } as const;
export type LibraryName = keyof typeof searches;

/** Searching the machine takes longer than a verdict should, so a find is kept for as long as its jars exist. */
const found = new Map<string, Library>();

export function usesJUnit(tests: Sources): boolean {
  return mentions(tests, 'org.junit');
}

export function jarsFor(tests: Sources, libraryFolders: readonly string[]): string[] {
  const supplied = suppliedJars(libraryFolders);
  const needed: LibraryName[] = [];
  if (usesJUnit(tests)) needed.push('JUnit 5');
  if (mentions(tests, 'org.assertj')) needed.push('AssertJ');
  const jars = needed.flatMap((name) => {
    const library = findLibrary(name, supplied);
    if (library) return library.jars;
    const happened = `This kata's tests need ${name}, and no complete set of its jars was found.`;
    throw new UserError(happened, libraryAdvice(name), exitCodes.missingToolchain);
  });
  // The chosen sets come first, so that a stray JUnit jar of another version among the supplied ones is never used.
  return [...new Set([...jars, ...supplied])];
}

export function findLibrary(name: LibraryName, supplied: readonly string[]): Library | undefined {
  const key = JSON.stringify([
    name,
    supplied,
    ...['HOME', 'GRADLE_USER_HOME', 'XDG_DATA_DIRS'].map((v) => process.env[v]),
  ]);
  const known = found.get(key);
  if (known?.jars.every(existsSync)) return known;
  for (const store of [storeOf("the pack's lib folder or ENCAP_KATA_CLASSPATH", () => supplied), ...machineStores()]) {
    const library = searches[name](store);
    if (!library) continue;
    found.set(key, library);
    return library;
  }
  return undefined;
}

export function libraryAdvice(name: LibraryName): string {
  const [debian, jars] =
    name === 'AssertJ'
      ? ['libassertj-core-java', 'the assertj-core and byte-buddy jars']
      : ['junit5', 'the junit-platform-console-standalone jar'];
  const byHand = `${jars} from Maven Central in the pack's lib folder, or in a folder that ENCAP_KATA_CLASSPATH names.`;
  return existsSync('/etc/debian_version') ? `Run "sudo apt install ${debian}", or put ${byHand}` : `Put ${byHand}`;
}

function mentions(tests: Sources, packageName: string): boolean {
  const commentsAndLiterals = /\/\*[\s\S]*?\*\/|\/\/.*|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;
  return Object.values(tests).some(
    (text) => text.includes(packageName) && text.replace(commentsAndLiterals, '').includes(`${packageName}.`),
  );
}

/** A Maven cache holds only what some build needed, so many versions in it lack the launcher or the engine. */
function findJUnit(store: JarStore): Library | undefined {
  const jupiter = ['api', 'engine', 'params'].map((name) =>
    store.versions('org.junit.jupiter', `junit-jupiter-${name}`),
  );
  const platform = ['commons', 'engine', 'launcher'].map((name) =>
    store.versions('org.junit.platform', `junit-platform-${name}`),
  );
  const support = [
    newest(store, 'org.opentest4j', 'opentest4j'),
    ...present([
      newest(store, 'org.apiguardian', 'apiguardian-api'),
      newest(store, 'com.univocity', 'univocity-parsers'),
    ]),
  ];
  for (const version of byPreference(jupiter[0]?.keys() ?? [])) {
    // Jupiter 5.x.y goes with Platform 1.x.y. Debian pairs different patch levels, and gives its jars no version.
    const paired = version.replace(/^5\./, '1.');
    const jars = [...jupiter.map((jar) => jar.get(version)), ...platform.map((jar) => jar.get(paired)), ...support];
    if (jars.includes(undefined)) continue;
    return {
      version: version || (byPreference(jupiter[0]?.keys() ?? [])[0] ?? ''),
      source: store.title,
      jars: present(jars),
    };
  }
  const bundles = store.versions('org.junit.platform', 'junit-platform-console-standalone');
  const [version = ''] = byPreference(bundles.keys());
  const bundle = bundles.get(version);
  return bundle ? { version: version.replace(/^1\./, '5.'), source: store.title, jars: [bundle] } : undefined;
}

function findAssertJ(store: JarStore): Library | undefined {
  const cores = store.versions('org.assertj', 'assertj-core');
  const [version = ''] = byPreference(cores.keys());
  const core = cores.get(version);
  if (!core) return undefined;
  return { version, source: store.title, jars: present([core, newest(store, 'net.bytebuddy', 'byte-buddy')]) };
}

function newest(store: JarStore, group: string, artifact: string): string | undefined {
  const jars = store.versions(group, artifact);
  return jars.get(byPreference(jars.keys())[0] ?? '');
}

/** Newest first, but previews and JUnit 6, which drops some of what JUnit 5 tests use, come after the rest. */
function byPreference(versions: Iterable<string>): string[] {
  const rank = (version: string) => (version === '' ? 3 : /-/.test(version) ? 2 : /^[6-9]\./.test(version) ? 1 : 0);
  return [...versions].sort((a, b) => rank(a) - rank(b) || b.localeCompare(a, 'en', { numeric: true }));
}

function present(jars: readonly (string | undefined)[]): string[] {
  return jars.filter((jar) => jar !== undefined);
}
