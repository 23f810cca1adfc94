import type { Diagnostic, Place } from '../engines/index.ts';

export const stages = ['compile', 'rules', 'probes', 'tests'] as const;
export type Stage = (typeof stages)[number];

/** A line of the pack's own code. */
export interface Quote extends Place {
  readonly code: string;
}

/** Public: it is printed as JSON. */
export interface Check {
  readonly stage: Stage;
  readonly name: string;
  readonly status: 'pass' | 'fail' | 'skipped';
  readonly message?: string;
  /** The learner's line. */
  readonly file?: string;
  readonly line?: number;
  /** A probe's line that must be refused. */
  readonly intruder?: Quote;
  /** A probe's line that must compile, and does not. */
  readonly caller?: Quote;
}

/** Public: it is printed as JSON. */
export interface Verdict {
  readonly kata: string;
  readonly status: 'pass' | 'fail';
  readonly ms: number;
  readonly output: string;
  readonly checks: readonly Check[];
}

export function failed(stage: Stage, name: string, message: string, place?: Place): Check {
  return { stage, name, status: 'fail', message, ...(place?.file && { file: place.file, line: place.line }) };
}

export function verdictOf(kata: string, checks: readonly Check[], ms = 0, output = ''): Verdict {
  const passed = checks.length > 0 && checks.every(({ status }) => status === 'pass');
  return { kata, status: passed ? 'pass' : 'fail', ms: Math.round(ms), output, checks };
}

export const compileCheckName = 'Your code compiles';

/** For code that could not even be handed to the compiler. */
export function unjudged(kata: string, message: string): Verdict {
  return verdictOf(kata, [failed('compile', compileCheckName, message)]);
}

export function failuresOf(verdict: Verdict): Check[] {
  return verdict.checks.filter(({ status }) => status === 'fail');
}

export function describeDiagnostic({ message, explanation }: Diagnostic): string {
  return [`The compiler says: ${message}`, explanation].filter(Boolean).join('\n');
}
