import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { exitCodes, UserError } from '../../platform/user-error.ts';
import type { Engine, Finding } from '../engine.ts';
import { TypeScriptEngine } from './typescript-engine.ts';

const tools = { TypeScript: 'typescript', vitest: 'vitest', 'ts-node': 'ts-node' };
const reinstall = 'Install encap-kata again: it brings its own copy.';

export function createEngine(): Engine {
  return new TypeScriptEngine(requireTools);
}

export async function diagnose(): Promise<readonly Finding[]> {
  return Object.entries(tools).map(([subject, name]) => {
    const version = installedVersion(name);
    return version
      ? { subject, status: 'ok', detail: version }
      : { subject, status: 'missing', detail: 'not found', fix: reinstall };
  });
}

function requireTools(): void {
  const missing = Object.values(tools).find((name) => !installedVersion(name));
  if (missing) {
    throw new UserError(`TypeScript katas need ${missing}, which is missing.`, reinstall, exitCodes.missingToolchain);
  }
}

function installedVersion(name: string): string | undefined {
  try {
    return JSON.parse(readFileSync(createRequire(import.meta.url).resolve(`${name}/package.json`), 'utf8')).version;
  } catch {
    return undefined;
  }
}
