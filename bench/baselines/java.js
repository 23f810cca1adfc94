import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findJdk } from '../harness/jdk.js';
import { javaKata } from '../harness/katas.js';
import { run } from '../harness/piped.js';
import { newFolder, root, writeFiles } from '../harness/scratch.js';

export const coldJavaName = 'cold `javac` + `java`';

/**
 * Returns a function that times `javac` on some sources and the kata's tests, then `java` on those tests, with the JDK
 * that the product uses. The test library is compiled beforehand, as a jar would be.
 */
export async function coldJava() {
  const jdk = await findJdk();
  assert.ok(jdk, 'There is no JDK.');
  const tool = (name, args, cwd) => ({ command: join(jdk.home, 'bin', name), args, cwd });
  const library = newFolder('library');
  const api = join(root, 'src', 'engines', 'java', 'jvm', 'encap');
  const runner = join(root, 'bench', 'baselines', 'RunTests.java');
  await run(tool('javac', ['-encoding', 'UTF-8', '-d', library, runner, ...readdirSync(api)], api));
  const tests = javaKata.files('tests');
  const testClasses = Object.keys(tests).map((file) => file.replace(/\.java$/, '').replace(/[\\/]/g, '.'));

  return async (sources) => {
    const files = { ...sources, ...tests };
    const folder = writeFiles(newFolder('javac'), files);
    const compiled = await run(tool('javac', ['-cp', library, '-d', 'out', ...Object.keys(files)], folder), [0, 1]);
    if (compiled.status !== 0) return { ms: compiled.ms, status: 'broken' };
    const tested = await run(
      tool('java', ['-cp', `out${delimiter}${library}`, 'RunTests', ...testClasses], folder),
      [0, 1],
    );
    assert.match(tested.text, /^[1-9]\d* ran/m, 'The baseline ran no test.');
    return { ms: compiled.ms + tested.ms, status: tested.status === 0 ? 'pass' : 'fail' };
  };
}

/** Returns a function that times the next of `saves`, and checks its verdict. */
export async function coldJavaOn(saves) {
  const time = await coldJava();
  return async () => {
    const { files, status } = saves();
    const result = await time(files);
    assert.equal(result.status, status, 'The baseline gave another verdict.');
    return result.ms;
  };
}
