import { createInterface } from 'node:readline';
import { UserError } from '../platform/user-error.ts';

export function hasTerminal(): boolean {
  return process.stdin.isTTY === true && process.stdout.isTTY === true && process.env.TERM !== 'dumb';
}

let lines: AsyncIterator<string> | undefined;
let awaited: Promise<IteratorResult<string>> | undefined;

/** Open input must not keep the process alive once nobody is asking. A file or a closed pipe never does. */
function holdInput(how: 'ref' | 'unref'): void {
  if (!process.stdin.destroyed) process.stdin[how]?.();
}

/**
 * The next line of input, or undefined at its end or once `withinMs` has passed. One reader serves the whole run, and
 * a line that comes too late goes to the next caller, so none is lost.
 */
export async function readLine(withinMs?: number): Promise<string | undefined> {
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  awaited ??= lines.next();
  holdInput('ref');
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    if (withinMs !== undefined) timer = setTimeout(() => resolve(undefined), withinMs + 2);
  });
  const next = await Promise.race([awaited, late]);
  clearTimeout(timer);
  holdInput('unref');
  if (next) awaited = undefined;
  return next && !next.done ? next.value.trim() : undefined;
}

export async function prompt(text: string, withinMs?: number): Promise<string | undefined> {
  process.stdout.write(text);
  const line = await readLine(withinMs);
  // A terminal echoes the line's end itself.
  if (!process.stdin.isTTY || line === undefined) process.stdout.write('\n');
  return line;
}

/** Undefined where input ended with no answer. */
export async function confirm(question: string): Promise<boolean | undefined> {
  process.stderr.write(`${question} [y/N] `);
  const answer = await readLine();
  if (!process.stdin.isTTY) process.stderr.write('\n');
  return answer === undefined ? undefined : /^y(es)?$/i.test(answer);
}

/** For a command that has `--yes`. */
export async function confirmOrFail(question: string): Promise<boolean> {
  const answer = await confirm(question);
  if (answer === undefined) throw new UserError('No answer came.', 'To go ahead without being asked, add --yes.');
  return answer;
}
