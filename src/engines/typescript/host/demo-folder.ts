import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Sources } from '../../engine.ts';
import { compilerSettings, environmentDeclarations } from '../project.ts';

/** A throwaway project for ts-node, which needs real files. */
export class DemoFolder {
  readonly #root = realpathSync(mkdtempSync(join(tmpdir(), 'encap-kata-demo-')));
  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
  };

  constructor() {
    process.on('exit', this.remove);
  }

  /** Returns the settings that point ts-node at the files. */
  fill(sources: Sources): NodeJS.ProcessEnv {
    // The files have been checked already. ts-node needs their types only to drop the export of an imported type.
    const transpileOnly = !Object.values(sources).some((text) => /\bexport\s*\{|\bconst\s+enum\b/.test(text));
    const settings = {
      compilerOptions: { ...compilerSettings, rootDir: '.' },
      'ts-node': { transpileOnly, files: true, experimentalSpecifierResolution: 'node' },
    };
    const files = {
      ...sources,
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify(settings),
      'environment.d.ts': environmentDeclarations,
      '.warm-up.ts': 'export {};',
    };
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.pathOf(path)), { recursive: true });
      writeFileSync(this.pathOf(path), text);
    }
    return { TS_NODE_PROJECT: this.pathOf('tsconfig.json'), TS_NODE_CWD: this.#root, DISABLE_V8_COMPILE_CACHE: '1' };
  }

  pathOf(file: string): string {
    return join(this.#root, file);
  }
}
