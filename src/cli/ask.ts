import { createInterface } from 'node:readline';

export function hasTerminal(): boolean {
  return process.stdin.isTTY === true && process.stdout.isTTY === true && process.env.TERM !== 'dumb';
}

let lines: AsyncIterator<string> | undefined;

/** The next line of input, or undefined at its end. One reader serves the whole run, so piped lines are never lost. */
export async function readLine(): Promise<string | undefined> {
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  process.stdin.ref?.();
  const next = await lines.next();
  // Open input must not keep the process alive once nobody is asking.
  process.stdin.unref?.();
  return next.done ? undefined : next.value.trim();
}

/** Undefined where input ended with no answer. */
export async function confirm(question: string): Promise<boolean | undefined> {
  process.stderr.write(`${question} [y/N] `);
  const answer = await readLine();
  if (!process.stdin.isTTY) process.stderr.write('\n');
  return answer === undefined ? undefined : /^y(es)?$/i.test(answer);
}
