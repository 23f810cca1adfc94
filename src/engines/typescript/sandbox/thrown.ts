import { inspect } from 'node:util';
import type { Thrown } from './messages.ts';

const longestText = 4000;

/** Anything can be thrown, even an object whose getters throw. */
export function describeThrown(value: unknown): Thrown {
  try {
    if (typeof value !== 'object' || value === null) return { name: typeof value, message: cut(value), stack: '' };
    const { message, stack } = value as Partial<Error>;
    return {
      name: value.constructor?.name || 'Object',
      message: cut(message ?? inspect(value)),
      stack: String(stack ?? '').slice(-4 * longestText),
    };
  } catch {
    return { name: 'Object', message: '', stack: '' };
  }
}

function cut(value: unknown): string {
  return String(value).slice(0, longestText);
}
