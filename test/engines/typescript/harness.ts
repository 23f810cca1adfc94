import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { createEngine } from '../../../src/engines/typescript/toolchain.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ts engine é '));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** One engine for a whole test file, with its cache kept out of the user's own folders. */
export function sharedEngine() {
  process.env.ENCAP_KATA_HOME = scratchFolder();
  const engine = createEngine();
  afterAll(() => engine.close());
  return engine;
}

export function job(sources, more = {}) {
  return { sources, probes: [], tests: {}, timeLimitMs: 20_000, runDisabledTests: false, libraryFolders: [], ...more };
}

export function probe(text, file = 'probe.ts') {
  const deniedLines = text.split('\n').flatMap((line, index) => (line.includes('// deny') ? [index + 1] : []));
  return { file, text, deniedLines };
}

export function testFile(body, imports = "import * as code from './code.js';") {
  return {
    'code.test.ts': `import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';\n${imports}\n${body}`,
  };
}
