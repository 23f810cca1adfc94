import { links } from './links.js';

export function report(): string[] {
  const lines: string[] = [];
  for (const [code, link] of links) {
    lines.push(`${code}: ${link.visits}`);
  }
  return lines;
}
