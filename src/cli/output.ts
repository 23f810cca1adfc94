import { inert, inertJson } from '../platform/inert-text.ts';
import { describeFailure, type ExitCode, exitCodes, UserError } from '../platform/user-error.ts';

/** A line of the result, on stdout. Escape codes in it stay text. */
export function say(text = ''): void {
  process.stdout.write(`${inert(text)}\n`);
}

/** A line beside the result, on stderr, so that stdout can be piped. */
export function note(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

export function sayJson(value: unknown, layout: 'indented' | 'one-line' = 'indented'): void {
  process.stdout.write(`${inertJson(value, layout === 'indented' ? 2 : undefined)}\n`);
}

/** Lines from `ui/text`, which has made outside text safe and may have added colour. */
export function show(lines: readonly string[]): void {
  process.stdout.write(`${lines.map((line) => line.trimEnd()).join('\n')}\n`);
}

export function outputWidth(): number {
  return Math.max(20, Math.min(100, process.stdout.columns || 80));
}

export function reportFailure(error: unknown): ExitCode {
  note(describeFailure(error));
  return error instanceof UserError ? error.exitCode : exitCodes.badInput;
}
