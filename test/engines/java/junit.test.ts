import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findLibrary, usesJUnit } from '../../../src/engines/java/libraries.ts';
import { diagnose } from '../../../src/engines/java/toolchain.ts';
import { compiled, job, scratchFolder, sharedEngine } from './harness.ts';

const engine = sharedEngine();
const installed = findLibrary('JUnit 5', []) && findLibrary('AssertJ', []);
const skip = !installed && !process.env.CI;
if (skip) console.warn('JUnit 5 or AssertJ is not installed, so the tests that run them are skipped.');

const sums = { 'Sums.java': 'class Sums {\nstatic int add(int a, int b) {\nwhile (a < 0) {}\nreturn a + b; } }' };
const suite = (members) => ({
  'SumsTest.java': `import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*;
    import org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*;
    class SumsTest { ${members} }`,
});
async function run(members, options = {}) {
  const { tests } = await compiled(engine, sums, { tests: suite(members), ...options });
  return tests.results.map(({ name, status, message }) => [name, status, message].filter(Boolean).join(' | '));
}

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(skip)('JUnit 5', () => {
  test('runs every kind of test, and reports them in source order', async () => {
    const members = `
      @Test @DisplayName("adds") void z() { assertEquals(3, Sums.add(1, 2)); }
      @ParameterizedTest(name = "{0}") @CsvSource({"1,2", "2,5"}) @DisplayName("doubles")
      void y(int n, int twice) { assertEquals(twice, Sums.add(n, n)); }
      @Nested class Zero { @Test void x() {} }
      @TestFactory java.util.List<DynamicTest> w() { return java.util.List.of(DynamicTest.dynamicTest("made", () -> {})); }
      @Test void v() { Assumptions.assumeTrue(false, "not here"); }
      @Test @Disabled("later") void u() {}`;
    expect(await run(members)).toEqual([
      'adds | pass',
      'doubles > 1 | pass',
      'doubles > 2 | fail | expected: <5> but was: <4>',
      'Zero > x() | pass',
      'w() > made | pass',
      'v() | skipped | Assumption failed: not here',
      'u() | disabled | later',
    ]);
  });

  test('runs disabled tests only when asked', async () => {
    const members = '@Nested @Disabled("off") class Later { @Test void t() { fail("ran"); } }';
    expect(await run(members)).toEqual(['Later > t() | disabled | off']);
    expect(await run(members, { runDisabledTests: true })).toEqual(['Later > t() | fail | ran']);
  });

  test('reports a failed container, and skips its tests', async () => {
    expect(await run('@BeforeAll static void up() { fail("no"); } @Test void t() {}')).toEqual([
      't() | skipped',
      'SumsTest | fail | no',
    ]);
  });

  test('has AssertJ, helper classes and resource files', async () => {
    const resourceFolder = scratchFolder();
    writeFileSync(join(resourceFolder, 'sums.csv'), '2,4\n');
    const tests = {
      ...suite(`@ParameterizedTest(name = "{0}") @CsvFileSource(resources = "/sums.csv")
        void t(int n, int twice) { help.Check.same(twice, Sums.add(n, n)); }`),
      'help/Check.java': `package help; import static org.assertj.core.api.Assertions.*;
        public class Check { public static void same(int a, int b) { assertThat(b).isEqualTo(a); } }`,
    };
    expect(await run('', { tests, resourceFolder })).toEqual(['t(int, int) > 2 | pass']);
  });

  test('runs the tests that compile', async () => {
    const members =
      '@Test void a() { Sums.minus(1); } @Test void b() {} @ParameterizedTest @EnumSource void c(Sign s) {}';
    expect(await run(members)).toEqual([
      expect.stringMatching(/^a\(\) \| fail .* minus\(1\)/),
      'b() | pass',
      expect.stringMatching(/^c\(\) \| fail .* Sign/),
    ]);
  });

  test('blames the pack for a library that is not there', async () => {
    const tests = { 'OldTest.java': 'import org.junit.Test; public class OldTest { @Test public void t() {} }' };
    expect(await run('', { tests })).toEqual([expect.stringMatching(/fail . The pack is at fault.* org.junit.Test,/)]);
  });

  test('names the test that hangs', async () => {
    const members = '@Test void a() { Sums.add(-1, 0); } @Nested class Later { @Test void b() {} }';
    expect(await run(members, { timeLimitMs: 1000 })).toEqual([
      expect.stringMatching(/^a\(\) \| fail .* endless loop/),
      'Later > b() | skipped',
    ]);
  });

  test('runs inside the learner’s module', async () => {
    const sources = { 'module-info.java': 'module m {}', 'p/A.java': 'package p; class A {}' };
    const tests = { 'p/ATest.java': 'package p; class ATest { @org.junit.jupiter.api.Test void t() { new A(); } }' };
    expect((await compiled(engine, sources, { tests })).tests.results).toEqual([{ name: 't()', status: 'pass' }]);
  });
});

describe('finding jars', () => {
  function bareMachine() {
    const home = scratchFolder();
    for (const name of ['HOME', 'USERPROFILE', 'XDG_DATA_DIRS']) vi.stubEnv(name, home);
    for (const name of ['GRADLE_USER_HOME', 'ENCAP_KATA_CLASSPATH']) vi.stubEnv(name, '');
    return home;
  }
  function touch(path) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
  }
  const setOf = (minor) => [
    ...['api', 'engine', 'params'].map((name) => ['org.junit.jupiter', `junit-jupiter-${name}`, `5.${minor}`]),
    ...['commons', 'engine', 'launcher'].map((name) => ['org.junit.platform', `junit-platform-${name}`, `1.${minor}`]),
    ['org.opentest4j', 'opentest4j', '1.3.0'],
  ];

  test.each([
    ['Maven', (group, artifact, version) => ['.m2/repository', ...group.split('.'), artifact, version]],
    ['Gradle', (group, artifact, version) => ['.gradle/caches/modules-2/files-2.1', group, artifact, version, 'ab12']],
  ])('takes the newest complete set in the %s cache', (_name, folderOf) => {
    const home = bareMachine();
    const incomplete = setOf('12.0').filter(([, artifact]) => !artifact.endsWith('launcher'));
    for (const [group, artifact, version] of [...setOf('9.3'), ...setOf('10.2'), ...incomplete]) {
      for (const tail of ['.jar', '-sources.jar']) {
        touch(join(home, ...folderOf(group, artifact, version), `${artifact}-${version}${tail}`));
      }
    }
    expect(findLibrary('JUnit 5', []).jars.map((jar) => basename(jar))).toEqual(
      setOf('10.2').map(([, artifact, version]) => `${artifact}-${version}.jar`),
    );
  });

  test.each([
    [true, 'class T { String s = "//"; @org.junit.jupiter.api.Test void t() {} }'],
    [false, '// import org.junit.Test;\nclass T { /* org.junit.Test */ String s = "org.junit.Test"; }'],
  ])('is needed (%s) by %j', (needed, text) => {
    expect(usesJUnit({ 'T.java': text })).toBe(needed);
  });

  test('says what to install when there are none, and sees them arrive', async () => {
    const home = bareMachine();
    await expect(engine.examine(job(sums, { tests: suite('') }))).rejects.toMatchObject({
      exitCode: 3,
      fix: expect.stringContaining('junit-platform-console-standalone'),
    });
    expect((await diagnose()).map(({ status }) => status)).toEqual(['ok', 'optional', 'optional']);
    touch(join(home, 'jars', 'junit-platform-console-standalone-1.11.4.jar'));
    vi.stubEnv('ENCAP_KATA_CLASSPATH', join(home, 'jars', '*'));
    expect((await diagnose())[1]).toMatchObject({ status: 'ok', detail: expect.stringContaining('5.11.4') });
  });

  test.skipIf(skip)('uses the jars that a pack brings', async () => {
    const lib = scratchFolder();
    for (const jar of findLibrary('JUnit 5', []).jars) copyFileSync(jar, join(lib, basename(jar)));
    bareMachine();
    expect(await run('@Test void t() {}', { libraryFolders: [join(lib, 'absent'), lib] })).toEqual(['t() | pass']);
  });
});
