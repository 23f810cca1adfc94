import { UserError } from '../platform/user-error.ts';

/** Something wrong in a pack. `file` is relative to the pack, with `/`. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly severity: 'error' | 'warning';
}

export function errorAt(file: string, line: number, message: string): Problem {
  return { file, line, message, severity: 'error' };
}

export function warningAt(file: string, line: number, message: string): Problem {
  return { file, line, message, severity: 'warning' };
}

/** A refusal met while reading `file`, as a problem. Anything else is a bug, and is thrown on. */
export function refusalAt(file: string, error: unknown): Problem {
  if (error instanceof UserError) return errorAt(file, 1, `${error.message} ${error.fix}`);
  throw error;
}

export function describeProblem({ file, line, severity, message }: Problem): string {
  return `${file}:${line}: ${severity}: ${message}`;
}

export function errorsIn(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}
