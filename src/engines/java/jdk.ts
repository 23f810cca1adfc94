import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { exitCodes, UserError } from '../../platform/user-error.ts';

export interface Jdk {
  readonly home: string;
  readonly version: string;
  readonly java: string;
  readonly javac: string;
}

const oldestVersion = 17;

/** Finds the one JDK that both compiles and runs. It starts no process, unless `javac` is a stand-in. */
export async function findJdk(): Promise<Jdk> {
  const named = process.env.ENCAP_KATA_JAVA_HOME;
  let firstFault: string | undefined;
  for await (const home of named ? [named] : candidateHomes()) {
    const found = inspect(resolve(home));
    if (typeof found === 'object') return found;
    firstFault ??= found;
  }
  const need = `Java katas need a JDK, version ${oldestVersion} or later`;
  if (!named) throw missing(`${need}, and ${firstFault ?? 'none was found'}.`, installAdvice());
  throw missing(
    `${need}, and ${firstFault ?? `there is none in ${named}`}.`,
    `Point ENCAP_KATA_JAVA_HOME at a JDK, or unset it. ${installAdvice()}`,
  );
}

/** The environment for a JDK tool, without the variables that would change what it does or says. */
export function toolEnvironment(): NodeJS.ProcessEnv {
  const meddling = /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVAC?_OPTIONS|_JAVA_LAUNCHER_DEBUG|CLASSPATH)$/i;
  const kept = Object.entries(process.env).filter(([name]) => !meddling.test(name));
  // In the C locale, a JVM on Linux cannot open a path that has an accent in it.
  return { ...Object.fromEntries(kept), ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }) };
}

export function installAdvice(): string {
  const command = installCommand();
  return command ? `Install one with: ${command}` : 'Install one from https://adoptium.net.';
}

function installCommand(): string | undefined {
  if (process.platform === 'win32') return 'winget install EclipseAdoptium.Temurin.21.JDK';
  if (process.platform === 'darwin') return 'brew install --cask temurin';
  return [
    ['/etc/debian_version', 'sudo apt install default-jdk'],
    ['/etc/redhat-release', 'sudo dnf install java-latest-openjdk-devel'],
    ['/etc/arch-release', 'sudo pacman -S jdk-openjdk'],
    ['/etc/alpine-release', 'sudo apk add openjdk21-jdk'],
  ].find(([sign = '']) => existsSync(sign))?.[1];
}

function missing(happened: string, fix: string): UserError {
  return new UserError(happened, fix, exitCodes.missingToolchain);
}

/** The JDK, or what is wrong with the Java that is there, or nothing if there is no Java at all. */
function inspect(home: string): Jdk | string | undefined {
  const [java, javac] = [toolIn(join(home, 'bin'), 'java'), toolIn(join(home, 'bin'), 'javac')];
  if (!existsSync(java)) return undefined;
  if (!existsSync(javac)) return `${home} has only a runtime (a JRE), with no compiler`;
  const version = versionOf(home);
  if (!version) return `the Java in ${home} is not a working JDK`;
  const major = Number.parseInt(version.replace(/^1\./, ''), 10);
  return major >= oldestVersion ? { home, version, java, javac } : `the one in ${home} is version ${major}`;
}

function versionOf(home: string): string | undefined {
  try {
    return /^JAVA_VERSION="([^"]+)"/m.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

async function* candidateHomes(): AsyncGenerator<string> {
  if (process.env.JAVA_HOME) yield unquoted(process.env.JAVA_HOME);
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean).map(unquoted);
  for (const tool of ['javac', 'java']) {
    for (const path of folders.map((folder) => toolIn(folder, tool)).filter(existsSync)) {
      const home = dirname(dirname(realpathSync(path)));
      yield versionOf(home) ? home : ((await homeBehind(path, tool)) ?? home);
    }
  }
  yield* usualHomes();
}

/** Version managers, macOS and Oracle's Windows installer each put a stand-in on PATH, which has to be asked. */
async function homeBehind(standIn: string, tool: string): Promise<string | undefined> {
  const show = `${tool === 'javac' ? '-J' : ''}-XshowSettings:properties`;
  const options = { env: toolEnvironment(), timeout: 20_000, windowsHide: true };
  const answer = await promisify(execFile)(standIn, [show, '-version'], options).catch(() => undefined);
  return /^\s*java\.home = (.+?)\s*$/m.exec(answer?.stderr ?? '')?.[1];
}

/** Linux packages always put the JDK on PATH. Installers elsewhere often do not. */
function usualHomes(): string[] {
  if (process.platform === 'darwin') {
    const bundles = ['/', homedir()].flatMap((root) => newestFirst(join(root, 'Library/Java/JavaVirtualMachines')));
    const brewed = ['/opt/homebrew/opt', '/usr/local/opt']
      .flatMap(newestFirst)
      .filter((keg) => /openjdk(@\d+)?$/.test(keg))
      .map((keg) => join(keg, 'libexec/openjdk.jdk'));
    return [...bundles, ...brewed].map((bundle) => join(bundle, 'Contents/Home'));
  }
  if (process.platform !== 'win32') return [];
  const programs = process.env.ProgramFiles ?? 'C:\\Program Files';
  const vendors = ['Eclipse Adoptium', 'Java', 'Microsoft', 'Amazon Corretto', 'Zulu', 'BellSoft'];
  return [...vendors.map((vendor) => join(programs, vendor)), join(homedir(), '.jdks')].flatMap(newestFirst);
}

function newestFirst(folder: string): string[] {
  try {
    const names = readdirSync(folder).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    return names.map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function toolIn(folder: string, tool: string): string {
  return join(folder, process.platform === 'win32' ? `${tool}.exe` : tool);
}

function unquoted(path: string): string {
  return path.trim().replace(/^"(.*)"$/, '$1');
}
