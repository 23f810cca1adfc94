import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { createEngine } from '../../../src/engines/java/toolchain.ts';

/** One home for all these files and runs, so that the engine is compiled once. */
export const sharedHome = fileURLToPath(new URL('../../../node_modules/.cache/java-engine-tests', import.meta.url));
process.env.ENCAP_KATA_HOME = sharedHome;

export function sharedEngine() {
  const engine = createEngine();
  afterAll(() => engine.close());
  return engine;
}

const scratchFolders = [];
afterAll(() => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

export function scratchFolder(prefix = 'java-engine-') {
  scratchFolders.push(mkdtempSync(join(tmpdir(), prefix)));
  return scratchFolders.at(-1);
}

export function job(sources, { probes = {}, ...rest } = {}) {
  return {
    sources,
    probes: Object.entries(probes).map(([file, text]) => ({
      file,
      text,
      deniedLines: text.split('\n').flatMap((line, index) => (line.includes('// deny') ? [index + 1] : [])),
    })),
    tests: {},
    timeLimitMs: 20_000,
    runDisabledTests: false,
    libraryFolders: [],
    ...rest,
  };
}

export async function compiled(engine, sources, options) {
  const examination = await engine.examine(job(sources, options));
  expect(examination.errors).toBeUndefined();
  return examination;
}

/** A test class in the default package, with a test for each name and body. */
export function encapTests(bodies) {
  const methods = Object.entries(bodies).map(
    ([name, body], index) => `@Test("${name}") void test${index}() throws Throwable { ${body} }`,
  );
  return {
    'KataTest.java': `import encap.Test; import static encap.Assert.*; import java.util.*;
      class KataTest {\n${methods.join('\n')}\n}`,
  };
}

export function program(body) {
  return { 'Main.java': `public class Main { public static void main(String[] args) throws Exception {\n${body}\n} }` };
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    // A process that has ended stays listed until it is reaped, which a container may never do.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The process that serves the engine now. */
export async function pidOf(engine) {
  const { output } = await engine.execute(program('System.out.print(ProcessHandle.current().pid());'), 20_000);
  return Number(output);
}
