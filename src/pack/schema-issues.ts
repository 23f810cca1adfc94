import * as z from 'zod';
import { series } from '../platform/english.ts';
import { nearest } from '../platform/nearest.ts';

export type KeyPath = readonly PropertyKey[];

export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (typeof value === 'object' && value ? Reflect.get(value, key) : undefined), data);
}

const expectations: Readonly<Record<string, string>> = {
  string: 'text. If it has ": " in it, or starts with [ or {, put it in quotes',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
  array: 'a list, such as [a, b]',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
};

/** The schema's complaint in an author's words. `key` is set where it is about one key inside the value. */
export function explainIssue(
  issue: z.core.$ZodIssue,
  schema: z.ZodType,
  path: KeyPath,
  value: unknown,
): { readonly key?: string; readonly message: string }[] {
  const name = path.findLast((step) => typeof step === 'string');
  const subject = name === undefined ? 'This file' : `${typeof path.at(-1) === 'number' ? 'An item of ' : ''}"${name}"`;
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, issue.path);
    return issue.keys.map((key) => ({
      key,
      message: `Unknown key "${key}". Did you mean "${nearest(key, known)}"? The keys here are ${series(known)}.`,
    }));
  }
  if (value === undefined && name !== undefined) return [{ message: `${subject} is missing. Add it.` }];
  return [{ message: `${subject} ${complaint(issue, value)}.` }];
}

function complaint(issue: z.core.$ZodIssue, value: unknown): string {
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${expectations[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be ${series(issue.values.map(String), 'or')}${typeof value === 'string' ? `, not "${value}"` : ''}`;
    case 'invalid_key':
      return issue.issues[0]?.message ?? issue.message;
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'string' ? ' characters long' : ''}`;
    case 'too_small':
      if (issue.origin === 'array') return issue.message;
      return `must be ${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}`;
    default:
      return issue.message;
  }
}

function keysAt(schema: z.core.$ZodType | undefined, path: KeyPath): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodPipe) return keysAt(schema.out, path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length === 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(path[0])], path.slice(1));
}
