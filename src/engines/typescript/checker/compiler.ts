import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import type TypeScript from 'typescript';
import { CodeCache } from '../code-cache.ts';

const load = createRequire(import.meta.url);
const path = load.resolve('typescript');
const cache = new CodeCache(`typescript-${load('typescript/package.json').version}`);

function compile(): { script: Script; cached: boolean } {
  const bytes = Buffer.concat([
    Buffer.from('(function (module, require, __filename, __dirname) {'),
    readFileSync(path),
    Buffer.from('\n})'),
  ]);
  const cachedData = cache.read();
  // Node keeps a large Latin-1 string outside the heap, so the collector never copies or counts it.
  const script = new Script(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'), { filename: path, cachedData });
  return { script, cached: cachedData !== undefined && !script.cachedDataRejected };
}

const compiled = compile();
const module = { exports: {} };
compiled.script.runInThisContext()(module, load, path, dirname(path));

/** The `typescript` package, loaded by hand because `require` cannot use V8's code cache on Node 20. */
export const ts = module.exports as typeof TypeScript;

export const libraryFolder = dirname(path);

/** Does nothing once there is a cache. `exercise` comes first, as the cache holds only the functions that have run. */
export function saveCompiledCode(exercise: () => void): void {
  if (compiled.cached) return;
  compiled.cached = true;
  exercise();
  cache.write(compiled.script.createCachedData());
}
