import type { Access, Member } from '../../engines/index.ts';

/** As a learner and a rule both write it: `balance`, `deposit(long)`, `get passes`. */
export function signatureOf({ kind, name, parameters }: Member): string {
  if (kind === 'field') return name;
  if (kind === 'getter' || kind === 'setter') return `${kind.slice(0, 3)} ${name}`;
  return `${name}(${parameters.join(', ')})`;
}

/** Spacing, type arguments, package names and varargs do not tell two overloads apart. */
function normalised(signature: string): string {
  let erased = signature.trim();
  for (let before = ''; before !== erased; ) {
    before = erased;
    erased = erased.replace(/<[^<>]*>/g, '');
  }
  return erased
    .replaceAll('...', '[]')
    .replace(/[\p{L}\p{N}_$]+\.(?=.*\))/gu, '')
    .replace(/\s*([(),[\]])\s*/g, '$1')
    .replace(/\s+/g, ' ');
}

/** The ways that a rule can name the member, most exact first. */
function namesOf(member: Member): string[] {
  const names = [signatureOf(member)];
  if (member.kind === 'method') names.push(member.name);
  if (member.kind === 'constructor') names.push(`(${member.parameters.join(', ')})`);
  return names.map(normalised);
}

export function isNamedBy(member: Member, key: string): boolean {
  return namesOf(member).includes(normalised(key));
}

/** The widest access that `listed` allows the member. */
export function boundOf(member: Member, listed: Readonly<Record<string, Access>> = {}): Access {
  const bounds = new Map(Object.entries(listed).map(([key, access]) => [normalised(key), access]));
  return (
    namesOf(member)
      .map((name) => bounds.get(name))
      .find(Boolean) ?? 'private'
  );
}
