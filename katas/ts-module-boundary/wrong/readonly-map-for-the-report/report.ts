import { allLinks } from './links.js';

export function report(): string[] {
  const lines: string[] = [];
  for (const [code, link] of allLinks) {
    lines.push(`${code}: ${link.visits}`);
  }
  return lines;
}
