import { codes, visits } from './links.js';

export function report(): string[] {
  return codes().map((code) => `${code}: ${visits(code)}`);
}
