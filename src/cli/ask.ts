import { createInterface } from 'node:readline';
import { UserError } from '../platform/user-error.ts';

export function hasTerminal(): boolean {
  return process.stdin.isTTY === true && process.stdout.isTTY === true && process.env.TERM !== 'dumb';
}

let lines: AsyncIterator<string> | undefined;

/** Open input must not keep the process alive once nobody is asking. A file or a closed pipe never does. */
function holdInput(how: 'ref' | 'unref'): void {
  if (!process.stdin.destroyed) process.stdin[how]?.();
}

/** The next line of input, or undefined at its end. One reader serves the whole run, so piped lines are never lost. */
export async function readLine(): Promise<string | undefined> {
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  holdInput('ref');
  const next = await lines.next();
  holdInput('unref');
  return next.done ? undefined : next.value.trim();
}

/** Undefined at the end of input, or once `withinMs` has passed. */
export async function prompt(text: string, withinMs?: number): Promise<string | undefined> {
  process.stdout.write(text);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    if (withinMs !== undefined) timer = setTimeout(() => resolve(undefined), withinMs + 1);
  });
  const line = await Promise.race([readLine(), late]);
  clearTimeout(timer);
  holdInput('unref');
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
