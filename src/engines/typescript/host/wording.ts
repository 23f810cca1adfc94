import { stripVTControlCharacters } from 'node:util';
import type { Fault, Thrown } from '../sandbox/messages.ts';

const longestMessage = 400;

export function faultMessage(fault: Fault): string {
  switch (fault.kind) {
    case 'exit':
      return `The code called process.exit(${fault.code}), which ends the whole program. Return, or throw an error, instead.`;
    case 'uncaught':
      return `A timer or callback threw an error that nothing could catch: ${headline(fault.thrown)}`;
    case 'unhandled':
      return `A promise was rejected and nothing handled it (is an await missing?): ${headline(fault.thrown)}`;
    case 'stuck':
      return 'The code waits for a promise that never settles. Make sure that it is resolved or rejected.';
    case 'input':
      return 'The code waits for input on stdin, but nobody types here. Take values as parameters instead.';
    case 'memory':
      return 'The code ran out of memory. Look for a loop that keeps adding to an array, map or string.';
    case 'crash':
      return 'The code brought down the thread that was running it. Look for changes to built-in objects.';
    case 'time':
      return `The code ran out of time: it was still ${fault.doing} after ${fault.limitMs / 1000} s. Look for an endless loop${
        fault.doing === 'waiting' ? ', or a timer or promise that never finishes' : ''
      }.`;
  }
}

export function strayMessage(timer: string): string {
  const stop = timer.replace('set', 'clear');
  return `The code left a timer running (${timer}), so the program would not end. Stop it with ${stop}, or do without it.`;
}

/** `origin` is whose code the error came from. */
export function failureMessage(thrown: Thrown, origin: 'learner' | 'test'): string {
  if (thrown.message.includes('Maximum call stack size exceeded')) {
    return 'Endless recursion overflowed the stack. Look for a method, getter or setter that calls itself.';
  }
  if (thrown.name === 'AssertionError') return short(assertionMessage(thrown));
  if (origin === 'learner') return `Your code threw ${headline(thrown)}`;
  const message = withoutModuleNames(thrown.message);
  const module = /^Cannot find module '(?:\.\/|\/@kata\/)?(.+?)'/.exec(message)?.[1];
  if (module) return `The tests need ${module.replace(/js$/, 'ts')}, but there is no such file.`;
  const [, name, kind] = /^(.+) is not a (constructor|function)$/.exec(message) ?? [];
  if (name) {
    const missing = kind === 'constructor' ? 'exports no such class' : 'has no such method or exported function';
    return short(`This test needs ${name}, but your code ${missing}. Check the name against the task.`);
  }
  return thrown.name === 'Error' ? short(message) : headline(thrown);
}

/**
 * vitest's "expected 401 to be 400" reads as if 401 were wanted, and it shortens long values to the likes of
 * `{ …(3) }`, which may hide the very difference. So comparisons are put in other words.
 */
function assertionMessage({ message, values }: Thrown): string {
  const plain = withoutModuleNames(message)
    .replace(' // Object.is equality', '')
    .replace(/\n\nIf it should pass with deep[\s\S]*/, '');
  const comparison = /(?<!not) to (be .* \/\/ Object\.is equality|(deeply |strictly )?equal )/.test(message);
  if (!values || values.expected === values.actual || !(comparison || plain.includes('…'))) return plain;
  const oneLine = (value: string) =>
    short(
      value
        .replace(/\b(?:Object|Array) (?=[[{])/g, '')
        .replace(/,?\n\s*(?=[\]}])/g, ' ')
        .replace(/\n\s*/g, ' '),
      140,
    );
  const label = /^(.+?): expected /.exec(plain)?.[1];
  return `${label ? `${label}: ` : ''}expected ${oneLine(values.expected)}, but got ${oneLine(values.actual)}`;
}

function headline({ name, message }: Thrown): string {
  return short([name, withoutModuleNames(message)].filter(Boolean).join(': '));
}

/** V8 quotes the emitted code, where `Account` has become `account_js_1.Account` or `(0 , account_js_1.open)`. */
function withoutModuleNames(message: string): string {
  return message.replace(/\(0 , \w+_\d+\.([\w$]+)\)/g, '$1').replace(/\b\w+_\d+\.(?=\S+ is not )/g, '');
}

function short(text: string, length = longestMessage): string {
  const plain = stripVTControlCharacters(text).trim();
  return plain.length > length ? `${plain.slice(0, length - 1)}…` : plain;
}
