import { createHash } from 'node:crypto';
import { idPattern } from '../schema.ts';
import type { Draft } from './draft.ts';

const longestSlug = 40;
/** Leaves room for what tells twins apart. */
const longestId = 100;

/**
 * Progress is keyed by id, so an id comes from its own question and never from its place in the file: adding and
 * moving questions leaves the others' ids alone.
 */
export function questionIds(drafts: readonly Draft[]): string[] {
  const wanted = drafts.map(wantedId);
  const demand = new Map<string, number>();
  const count = (id: string) => {
    const times = (demand.get(id.toLowerCase()) ?? 0) + 1;
    demand.set(id.toLowerCase(), times);
    return times;
  };
  wanted.forEach(count);

  return drafts.map(({ prompt, files, options }, index) => {
    const id = wanted[index] ?? '';
    if (demand.get(id.toLowerCase()) === 1) return id;
    const distinct = `${id}-${fingerprint(prompt, files, options.map((option) => option.text).sort())}`;
    let free = distinct;
    for (let copy = count(distinct); copy > 1; copy = count(free) > 1 ? count(distinct) : 1)
      free = `${distinct}-${copy}`;
    return free;
  });
}

export function topicId(name: string): string {
  return idPattern.test(name) ? name.toLowerCase() : (slug(name) ?? name);
}

function wantedId({ id = '', title = '', prompt, files }: Draft): string {
  if (idPattern.test(id) && id.length <= longestId) return id;
  const opening = prompt.split('\n```')[0] ?? '';
  return slug(id) ?? slug(title) ?? `${slug(opening) ?? 'question'}-${fingerprint(prompt, files)}`;
}

/** Latin letters lose their accents, so that the id is easy to type. Other scripts stay as they are. */
function slug(text: string): string | undefined {
  const plain = text.slice(0, 200).normalize('NFKD').toLowerCase();
  const words = plain
    .replace(/(?<=[a-z])\p{M}+|['’]/gu, '')
    .normalize()
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  const whole = [...(words?.join('-') ?? '')];
  const kept = whole.slice(0, longestSlug + 1).join('');
  return (whole.length > longestSlug ? kept.replace(/-[^-]*$/, '') : kept) || undefined;
}

function fingerprint(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts).normalize()).digest('hex').slice(0, 4);
}
