import { createContext, Script } from 'node:vm';
import type { Diagnostic, Sources } from '../../engine.ts';

const limitMs = 30_000;
const message = 'The compiler could not finish checking this code.';
const context = createContext({ work: undefined });
const script = new Script('work()');

/** The compiler gave up, or was stopped, part-way. What it shares between programs can no longer be trusted. */
export class CheckerOverwhelmed extends Error {
  override readonly message = message;
}

/** Types can be written that take hours to check. A script's timeout is the one way to interrupt this thread. */
export function withinCheckerLimit<T>(work: () => T): T {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: limitMs });
  } catch (error) {
    if (error instanceof RangeError || isTimeout(error)) throw new CheckerOverwhelmed();
    throw error;
  } finally {
    context.work = undefined;
  }
}

/** Node makes this error in the script's own context, so it is no instance of our Error. */
function isTimeout(error: unknown): boolean {
  return Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}

export function tooComplex(sources: Sources): readonly Diagnostic[] {
  const [file = ''] = Object.entries(sources).toSorted(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const explanation = 'Look for a type that refers to itself, or for very deep nesting, and simplify it.';
  return [{ file, line: 1, column: 1, code: 'too-complex', message, explanation }];
}
