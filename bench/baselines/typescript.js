import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters as plain } from 'node:util';
import { Install } from '../harness/install.js';
import { typeScriptKata as kata } from '../harness/katas.js';
import { Piped, run } from '../harness/piped.js';
import { newFolder, root, writeFiles } from '../harness/scratch.js';
import { Watcher } from '../harness/watchers.js';

const modules = join(root, 'node_modules');
const vitest = (mode, cwd) => ({ args: [join(modules, 'vitest', 'vitest.mjs'), mode, '--reporter=default'], cwd });
const summary = /Tests +(\d+ failed)?[ |]*(\d+ passed)? \([1-9]\d*\)/;

function statusIn(output) {
  const counts = summary.exec(plain(output));
  return counts && (counts[1] ? 'fail' : 'pass');
}

/** The learner's own folder, with its tsconfig.json, and the kata's tests beside the starter. */
async function project() {
  const folder = newFolder('vitest');
  await run(new Install().command('start', kata.id, '--dir', folder));
  // Only Vitest is linked, so that the cache it keeps in node_modules lands in scratch.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(modules, 'vitest'), join(folder, 'node_modules', 'vitest'), 'junction');
  // As in the product, the tests are run but not type-checked.
  const sourcesOnly = { extends: './tsconfig.json', exclude: ['**/*.test.ts', 'node_modules'] };
  return writeFiles(folder, { ...kata.files('tests'), 'tsconfig.sources.json': JSON.stringify(sourcesOnly) });
}

/** Its verdict is the line that counts the tests. It checks no types. */
export async function vitestWatch() {
  const folder = await project();
  const program = new Piped(vitest('--watch', folder));
  return new Watcher(kata, folder, program, async (expected) => {
    const shownAt = await program.shows(statusIn, "Vitest's summary");
    assert.equal(statusIn(program.text), expected, 'The baseline gave another verdict.');
    await program.shows((text) => text.includes('for file changes'), 'the end of the run');
    program.forget();
    return shownAt;
  }).ready();
}

/** Returns a function that times `tsc`, then `vitest run`, on the starter. */
export async function coldTypeScript() {
  const cwd = await project();
  return async () => {
    const checked = await run({
      args: [join(modules, 'typescript', 'bin', 'tsc'), '-p', 'tsconfig.sources.json'],
      cwd,
    });
    const tested = await run(vitest('run', cwd), [1]);
    assert.equal(statusIn(tested.text), 'fail', 'The baseline gave another verdict.');
    return checked.ms + tested.ms;
  };
}
