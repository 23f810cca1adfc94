import { inert } from '../platform/inert-text.ts';
import { type ExitCode, errorCode, errorMessage, exitCodes, UserError } from '../platform/user-error.ts';

/** A line of the result, on stdout. Escape codes in it stay text. */
export function say(text = ''): void {
  process.stdout.write(`${inert(text)}\n`);
}

/** A line beside the result, on stderr, so that stdout can be piped. */
export function note(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

export function sayJson(value: unknown, layout: 'indented' | 'one-line' = 'indented'): void {
  process.stdout.write(`${JSON.stringify(value, undefined, layout === 'indented' ? 2 : undefined)}\n`);
}

/** Only a bug gets a stack trace. */
export function reportFailure(error: unknown): ExitCode {
  if (error instanceof UserError) {
    note(`${error.message}\n${error.fix}`);
    return error.exitCode;
  }
  if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) {
    note(
      `The system refused: ${errorMessage(error)}\nCheck the path, your permissions and the free space on the disk.`,
    );
  } else {
    const detail = error instanceof Error ? error.stack : error;
    note(`encap-kata has hit a bug of its own. Please report it with this:\n${detail}`);
  }
  return exitCodes.badInput;
}
