import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cacheFolder, packageRoot } from '../../platform/places.ts';
import { errorMessage, exitCodes, UserError } from '../../platform/user-error.ts';
import { draftPrefix, makeFolder, sweepCache } from './engine-cache.ts';
import { installAdvice, type Jdk, toolEnvironment } from './jdk.ts';

/** The engine's Java half, compiled for one JDK. */
export interface Build {
  readonly jdk: Jdk;
  readonly engineJar: string;
  /** The `encap` package, which is all of the engine that tests can see. */
  readonly testApiJar: string;
  /** Where the JVM's class-data archive goes. It may not exist. */
  readonly archive: string;
  /** `temporary`: the cache could not be written, so `folder` is the caller's to remove. */
  readonly origin: 'cached' | 'compiled' | 'temporary';
  readonly folder: string;
}

const jars = { engine: 'engine.jar', encap: 'encap.jar' } as const;
const sumFile = 'sum';
// Opening java.io here rather than on the command line keeps the JVM's archived module graph usable.
const manifest = 'Manifest-Version: 1.0\nMain-Class: engine.Main\nAdd-Opens: java.base/java.io\n';

export function jvmSourceFolder(): string {
  return join(packageRoot(), 'src', 'engines', 'java', 'jvm');
}

/** A build appears in the cache by one rename, so processes that race each see a whole one or none. */
export async function buildEngine(jdk: Jdk, signal: AbortSignal): Promise<Build> {
  const sources = Object.keys(jars).flatMap((name) => filesUnder(jvmSourceFolder(), name, '.java'));
  const key = sumOf([
    jdk.home,
    jdk.version,
    manifest,
    ...sources.map((file) => readFileSync(join(jvmSourceFolder(), file))),
  ]);
  const folder = join(cacheFolder(), `java-${key}`);
  if (isIntact(folder)) return buildIn(folder, jdk, 'cached');

  sweepCache();
  const draft = makeFolder(draftPrefix, cacheFolder(), tmpdir());
  try {
    await compile(jdk, sources, draft, signal);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    throw error;
  }
  return publish(draft, folder) ? buildIn(folder, jdk, 'compiled') : buildIn(draft, jdk, 'temporary');
}

function buildIn(folder: string, jdk: Jdk, origin: Build['origin']): Build {
  const engineJar = join(folder, jars.engine);
  // The JVM ignores an archive once either file has changed, as they do when a cache is copied or a JDK patched.
  const times = [engineJar, jdk.java].map((file) => String(Math.floor(statSync(file).mtimeMs / 1000)));
  const archive = join(folder, `classes-${sumOf(times)}.jsa`);
  return { jdk, engineJar, testApiJar: join(folder, jars.encap), archive, origin, folder };
}

async function compile(jdk: Jdk, sources: readonly string[], draft: string, signal: AbortSignal): Promise<void> {
  const classes = join(draft, 'classes');
  const quickStart = [
    '-J-XX:TieredStopAtLevel=1',
    '-J-XX:+UseSerialGC',
    '-J-XX:-UsePerfData',
    '-XDstringConcat=inline',
  ];
  const args = [...quickStart, '-proc:none', '-encoding', 'UTF-8', '-d', classes, ...sources];
  try {
    await promisify(execFile)(jdk.javac, args, {
      cwd: jvmSourceFolder(),
      env: toolEnvironment(),
      signal,
      windowsHide: true,
    });
  } catch (error) {
    signal.throwIfAborted();
    const said = errorMessage(error).split('\n').slice(1, 4).join('\n').trim() || errorMessage(error).slice(0, 200);
    throw new UserError(`The JDK in ${jdk.home} does not work: ${said}`, installAdvice(), exitCodes.missingToolchain);
  }
  const { zipSync } = await import('fflate');
  for (const [name, jar] of Object.entries(jars)) {
    const entries = filesUnder(classes, name, '.class').map((file) => [file, readFileSync(join(classes, file))]);
    const content = { 'META-INF/MANIFEST.MF': Buffer.from(manifest), ...Object.fromEntries(entries) };
    writeFileSync(join(draft, jar), zipSync(content, { level: 0 }));
  }
  writeFileSync(join(draft, sumFile), sumOfJars(draft));
  rmSync(classes, { recursive: true });
}

function publish(draft: string, folder: string): boolean {
  const move = () => {
    try {
      renameSync(draft, folder);
      return true;
    } catch {
      if (!isIntact(folder)) return false;
      rmSync(draft, { recursive: true, force: true });
      return true;
    }
  };
  if (move()) return true;
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    return false;
  }
  return move();
}

function isIntact(folder: string): boolean {
  try {
    return readFileSync(join(folder, sumFile), 'utf8') === sumOfJars(folder);
  } catch {
    return false;
  }
}

function sumOfJars(folder: string): string {
  return sumOf(Object.values(jars).map((jar) => readFileSync(join(folder, jar))));
}

function sumOf(parts: readonly (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 20);
}

/** Paths from `root`, with `/`. */
function filesUnder(root: string, folder: string, extension: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();
}
