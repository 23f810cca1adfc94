import type { MessagePort } from 'node:worker_threads';
import type { Sources } from '../../engine.ts';

/** Stack traces show a kata's files under this root, on every system. */
export const moduleRoot = '/@kata/';

export interface SandboxData {
  /** The only way in or out. The learner's code never gets hold of it, so nothing printed can pass for a result. */
  readonly port: MessagePort;
}

export interface TestModule {
  readonly code: string;
  readonly sourceMap: string;
}

export interface TestOrder {
  readonly modules: Readonly<Record<string, TestModule>>;
  readonly testFiles: readonly string[];
  readonly learnerFiles: readonly string[];
  /** Where the files seem to be, so that tests find the data files beside them. */
  readonly folder: string;
  readonly runDisabledTests: boolean;
}

export type ProgramOrder =
  | { readonly kind: 'modules'; readonly modules: Sources; readonly main: string }
  | { readonly kind: 'ts-node'; readonly main: string };

export interface Thrown {
  /** Its class, or the `typeof` of what is no object. */
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  /** For a failed comparison. */
  readonly values?: { readonly expected: string; readonly actual: string };
}

/** Why code did not come to its end. */
export type Fault =
  | { readonly kind: 'exit'; readonly code: number; readonly stack: string }
  | { readonly kind: 'uncaught' | 'unhandled'; readonly thrown: Thrown }
  | { readonly kind: 'stuck' | 'input' | 'memory' | 'crash' }
  | { readonly kind: 'time'; readonly limitMs: number; readonly doing: 'working' | 'waiting' | 'printing' };

export interface ListedTest {
  readonly id: string;
  readonly name: string;
  readonly disabled: boolean;
}

export type TestEvent =
  | { readonly kind: 'loading'; readonly file: string }
  | { readonly kind: 'listed'; readonly tests: readonly ListedTest[] }
  | { readonly kind: 'running'; readonly id: string }
  | {
      readonly kind: 'ran';
      readonly id: string;
      readonly status: 'pass' | 'fail' | 'disabled';
      readonly thrown?: Thrown;
    }
  /** A file, or a hook around these tests, threw. */
  | { readonly kind: 'broke'; readonly ids: readonly string[]; readonly thrown: Thrown }
  | { readonly kind: 'stray'; readonly id: string | undefined; readonly timer: string; readonly stack: string };

export type SandboxEvent =
  | TestEvent
  /** The learner's time starts now. */
  | { readonly kind: 'started' }
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'ended'; readonly fault?: Fault };
