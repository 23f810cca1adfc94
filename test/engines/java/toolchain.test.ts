import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { jvmSourceFolder } from '../../../src/engines/java/engine-build.ts';
import { java } from '../../../src/engines/java/index.ts';
import { findJdk, toolEnvironment } from '../../../src/engines/java/jdk.ts';
import { createEngine, diagnose } from '../../../src/engines/java/toolchain.ts';
import { isAlive, pidOf, program, scratchFolder, sharedHome } from './harness.ts';

const real = await findJdk();
const greeting = program('System.out.printf("é %.1f", 1.5);');

afterEach(() => vi.unstubAllEnvs());

function newEngine() {
  const engine = createEngine();
  onTestFinished(() => engine.close());
  return engine;
}

async function expectToWork(engine) {
  expect(await engine.execute(greeting, 20_000)).toEqual({ kind: 'finished', output: 'é 1.5' });
}

// Elsewhere the usual install places are searched too, and a test cannot empty those.
describe.runIf(process.platform === 'linux')('finding a JDK', () => {
  function fakeHome(version, tools = ['java', 'javac'], script = 'exit 1') {
    const home = scratchFolder();
    mkdirSync(join(home, 'bin'));
    for (const tool of tools) writeFileSync(join(home, 'bin', tool), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    if (version) writeFileSync(join(home, 'release'), `JAVA_VERSION="${version}"\n`);
    return home;
  }
  function machine({ javaHome = '', onPath = [], named = '' }) {
    vi.stubEnv('ENCAP_KATA_JAVA_HOME', named);
    vi.stubEnv('JAVA_HOME', javaHome);
    vi.stubEnv('PATH', onPath.map((home) => join(home, 'bin')).join(':'));
  }

  test.each([
    ['none was found', () => ({})],
    ['only a runtime', () => ({ onPath: [fakeHome('21', ['java'])] })],
    ['is version 8', () => ({ javaHome: fakeHome('1.8.0_402') })],
    ['not a working JDK', () => ({ onPath: [fakeHome(undefined)] })],
    ['does not work', () => ({ javaHome: fakeHome('21') })],
    ['there is none in', () => ({ named: scratchFolder(), javaHome: real.home })],
  ])('fails with exit code 3 and advice: %s', async (cause, setUp) => {
    machine(setUp());
    const failure = { exitCode: 3, message: expect.stringContaining(cause), fix: expect.stringContaining('Install') };
    const engine = newEngine();
    await expect(engine.warmUp()).rejects.toMatchObject(failure);
    await expect(engine.compile({})).rejects.toMatchObject(failure);
  });

  test('takes JAVA_HOME before PATH, and passes over what will not do', async () => {
    const [first, second] = [fakeHome('21.0.1'), fakeHome('17')];
    machine({ javaHome: first, onPath: [second] });
    expect((await findJdk()).home).toBe(first);
    machine({ javaHome: fakeHome('11.0.2'), onPath: [fakeHome('21', ['java']), second] });
    expect(await findJdk()).toMatchObject({ java: join(second, 'bin/java'), javac: join(second, 'bin/javac') });
  });

  test('sees through a link or a version manager’s script', async () => {
    const linked = fakeHome(undefined, []);
    symlinkSync(real.javac, join(linked, 'bin/javac'));
    for (const home of [linked, fakeHome(undefined, ['javac'], `exec "${real.javac}" "$@"`)]) {
      machine({ onPath: [home] });
      expect((await findJdk()).version).toBe(real.version);
    }
  });

  test('is reported by diagnose', async () => {
    expect((await diagnose())[0]).toEqual({ subject: 'JDK', status: 'ok', detail: `${real.version} in ${real.home}` });
    machine({});
    expect((await diagnose())[0]).toMatchObject({ status: 'missing', fix: expect.stringContaining('Install') });
  });
});

test('the environment changes no answer', async () => {
  for (const name of ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS', 'JDK_JAVA_OPTIONS']) {
    vi.stubEnv(name, '-Duser.language=ja -Dfile.encoding=SJIS -verbose:class');
  }
  vi.stubEnv('LC_ALL', 'de_DE.ISO-8859-1');
  const engine = newEngine();
  await expectToWork(engine);
  expect(await engine.compile({ 'A.java': 'class A { int x }' })).toMatchObject([{ message: "';' expected" }]);
});

describe('the cache', () => {
  test('is shared by engines that race, mended when damaged, and may have spaces and accents', async () => {
    const home = scratchFolder('java éngine ');
    vi.stubEnv('ENCAP_KATA_HOME', home);
    vi.stubEnv('LC_ALL', 'C');
    const racers = [newEngine(), newEngine()];
    await Promise.all(racers.map(expectToWork));
    await Promise.all(racers.map((engine) => engine.close()));
    const builds = readdirSync(join(home, 'cache'));
    expect(builds).toHaveLength(1);
    const folder = join(home, 'cache', builds[0]);
    const useOnce = async () => {
      const engine = newEngine();
      await expectToWork(engine);
      await engine.close();
    };

    await useOnce();
    const archive = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.jsa')),
    );
    const bytes = readFileSync(archive);
    expect(bytes.length).toBeGreaterThan(100_000);
    rmSync(archive, { force: true });
    writeFileSync(archive, bytes.fill(7, 50_000));
    await useOnce();

    writeFileSync(join(folder, 'engine.jar'), 'damaged');
    await useOnce();
  });

  test('is done without when it cannot be written, and nothing is left behind', async () => {
    const [file, temporary] = [join(scratchFolder(), 'file'), scratchFolder()];
    writeFileSync(file, '');
    vi.stubEnv('ENCAP_KATA_HOME', file);
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
    const engine = newEngine();
    await expectToWork(engine);
    await engine.close();
    expect(readdirSync(temporary)).toEqual([]);
  });
});

describe('the JVM ends', () => {
  test('on close, even in a loop', async () => {
    const engine = newEngine();
    await engine.warmUp();
    const pid = await pidOf(engine);
    const sign = join(scratchFolder(), 'started');
    const looping = program(`new java.io.File(${JSON.stringify(sign)}).createNewFile(); while (true) {}`);
    const outcome = engine.execute(looping, 3_600_000).catch((error) => error.message);
    await expect.poll(() => existsSync(sign)).toBe(true);
    await engine.close();
    expect(isAlive(pid)).toBe(false);
    expect(await outcome).toContain('closed');
  });

  test('with all that it started, when its parent is killed', async () => {
    const bundle = join(dirname(sharedHome), 'java-engine-parent.mjs');
    const toolchain = fileURLToPath(new URL('../../../src/engines/java/toolchain.ts', import.meta.url));
    await build({ entryPoints: [toolchain], outfile: bundle, bundle: true, format: 'esm', platform: 'node' });
    const sign = join(scratchFolder(), 'pids');
    const looping =
      program(`var child = new ProcessBuilder(${JSON.stringify(process.execPath)}, "-e", "setInterval(() => {}, 999)").start();
      java.nio.file.Files.writeString(java.nio.file.Path.of(${JSON.stringify(sign)}), ProcessHandle.current().pid() + " " + child.pid());
      while (true) {}`);
    const script = `const { createEngine } = await import(${JSON.stringify(pathToFileURL(bundle))});
      await createEngine().execute(${JSON.stringify(looping)}, 3_600_000);`;
    const parent = spawn(process.execPath, ['--input-type=module', '-e', script], { stdio: 'inherit' });
    onTestFinished(() => parent.kill('SIGKILL'));
    const pids = () => (existsSync(sign) ? readFileSync(sign, 'utf8').split(' ').map(Number) : []);
    await expect.poll(pids).toHaveLength(2);
    expect(pids().map(isAlive)).toEqual([true, true]);
    parent.kill('SIGKILL');
    await expect.poll(() => pids().map(isAlive)).toEqual([false, false]);
  });
});

test('the Java half compiles for JDK 17 without a warning', async () => {
  const files = readdirSync(jvmSourceFolder(), { recursive: true }).filter((file) => file.endsWith('.java'));
  const args = ['--release', '17', '-Xlint:all', '-Werror', '-proc:none', '-d', scratchFolder(), ...files];
  const options = { cwd: jvmSourceFolder(), env: toolEnvironment() };
  expect(await promisify(execFile)(real.javac, args, options)).toEqual({ stdout: '', stderr: '' });
});

test('the project files make the folder the source root', () => {
  const files = java.projectFiles('a&b');
  expect(JSON.parse(files['.vscode/settings.json'])['java.project.sourcePaths']).toEqual(['.']);
  const [, module] = /filepath="\$PROJECT_DIR\$\/([^"&]+)"/.exec(files['.idea/modules.xml']);
  expect(files[module]).toContain('<sourceFolder url="file://$MODULE_DIR$"');
});
