import { links } from './store.js';

class Link {
  visits = 0;

  constructor(public url: string) {}
}

function nextCode(): string {
  return `s${links.size + 1}`;
}

function lookUp(code: string): Link {
  const link = links.get(code);
  if (link === undefined) throw new RangeError(`There is no link ${code}.`);
  return link;
}

export function shorten(url: string): string {
  if (!url.startsWith('https://')) {
    throw new RangeError('A link must start with https://');
  }
  const code = nextCode();
  links.set(code, new Link(url));
  return code;
}

export function follow(code: string): string {
  const link = lookUp(code);
  link.visits++;
  return link.url;
}

export function visits(code: string): number {
  return lookUp(code).visits;
}

export function codes(): string[] {
  return [...links.keys()];
}
