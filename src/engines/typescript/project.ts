import type { Sources } from '../engine.ts';

/** As a tsconfig.json spells them. The checker and the learner's editor both read these, so they cannot disagree. */
export const compilerSettings = {
  strict: true,
  target: 'es2023',
  lib: ['es2023'],
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  types: [],
  skipLibCheck: true,
} as const;

/** A workspace has no node_modules, so the little of Node that a kata may use is declared here. */
export const environmentDeclarations = `// What your code may use besides ES2023. This file is for your editor only.
declare var console: Record<
  | 'log' | 'info' | 'warn' | 'error' | 'debug' | 'dir' | 'table' | 'trace'
  | 'assert' | 'count' | 'group' | 'groupEnd' | 'time' | 'timeEnd',
  (...values: unknown[]) => void
>;
declare function structuredClone<T>(value: T): T;
declare function queueMicrotask(callback: () => void): void;
declare function setTimeout<A extends unknown[]>(
  callback: (...values: A) => void, ms?: number, ...values: A): number;
declare function setTimeout(callback: (value: void) => void, ms?: number): number;
declare function setInterval<A extends unknown[]>(
  callback: (...values: A) => void, ms?: number, ...values: A): number;
declare function clearTimeout(timer: number | undefined): void;
declare function clearInterval(timer: number | undefined): void;
declare var performance: { now(): number };
declare var crypto: { randomUUID(): string };
declare var process: {
  exit(code?: number): never;
  nextTick(callback: () => void): void;
  readonly env: Record<string, string | undefined>;
  readonly stdout: { write(text: string): boolean };
  readonly stderr: { write(text: string): boolean };
  readonly stdin: AsyncIterable<unknown> & Record<
    'on' | 'once',
    (event: string, listener: (data: unknown) => void) => void
  > & { read(): unknown; resume(): void };
};
`;

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(path);
}

export function isTestFile(path: string): boolean {
  return /\.(?:test|spec)\.[cm]?ts$/.test(path);
}

export function projectFiles(name: string): Sources {
  const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    'package.json': json({ name: name.toLowerCase().replace(/[^a-z0-9.-]+/g, '-'), private: true, type: 'module' }),
    'tsconfig.json': json({ compilerOptions: { ...compilerSettings, noEmit: true } }),
    'environment.d.ts': environmentDeclarations,
  };
}
