import { type Access, type ClassModel, isWider, type Member, type TypeModel } from '../engines/index.ts';
import { signatureOf } from '../kata/index.ts';
import type { Rules, TypeRule } from '../pack/index.ts';

/** Rules that allow exactly what the solution shows, and nothing wider. */
export function draftRules({ types, modules }: ClassModel): Partial<Rules> {
  const isShown = (type: TypeModel | undefined): boolean =>
    !type || (type.access !== 'private' && isShown(types.find(({ name }) => name === type.outer)));
  const rules = Object.fromEntries(types.filter(isShown).map((type) => [type.name, ruleFor(type, types)]));
  const exports = Object.fromEntries(
    modules.map(({ file, exports }) => [
      file,
      exports.filter(({ kind }) => kind === 'value' || kind === 'package').map(({ name }) => name),
    ]),
  );
  return { rules, ...(modules.length > 0 && { exports }) };
}

function heirsOf(parent: TypeModel, types: readonly TypeModel[]): string[] {
  return types
    .filter(({ name }) => parent.permits.includes(name))
    .flatMap((heir) => [heir.name, ...heirsOf(heir, types)]);
}

function ruleFor(type: TypeModel, types: readonly TypeModel[]): TypeRule {
  const heirs = [...new Set(heirsOf(type, types))];
  const isClosed = !types.some(({ name, extension }) => heirs.includes(name) && extension === 'open');
  const bounds = (members: readonly Member[], key: (member: Member) => string): Record<string, Access> | undefined => {
    const shown = members.filter(({ access }) => access !== 'private');
    return shown.length > 0 ? Object.fromEntries(shown.map((member) => [key(member), member.access])) : undefined;
  };
  const written = type.members.filter(({ origin }) => origin === 'written');
  const fields = written.filter(({ kind }) => kind === 'field');
  const methods = written.filter(({ kind }) => kind !== 'field' && kind !== 'constructor');
  const widest = type.members
    .filter(({ kind }) => kind === 'constructor')
    .reduce<Access | undefined>((most, { access }) => (most && isWider(most, access) ? most : access), undefined);
  return {
    access: type.access,
    constructors: type.kind === 'enum' ? undefined : widest,
    fields: bounds(fields, signatureOf),
    methods: bounds(methods, signatureOf),
    final: type.kind === 'class' && type.extension === 'final' ? true : undefined,
    sealed: type.extension === 'sealed' && type.kind !== 'enum' && isClosed ? heirs : undefined,
  };
}
