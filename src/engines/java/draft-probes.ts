import type { ClassModel, Member, TypeModel } from '../class-model.ts';
import type { Sources } from '../engine.ts';

const zeroes: Readonly<Record<string, string>> = {
  boolean: 'false',
  char: "'a'",
  byte: '(byte) 0',
  short: '(short) 0',
  int: '0',
  long: '0L',
  float: '0f',
  double: '0.0',
  String: '""',
};

/** A neighbour in each package tries what is private. An outsider tries the rest. */
export function draftProbes({ types }: ClassModel): Sources {
  const topLevel = types.filter(({ outer }) => !outer);
  const isOpen = ({ access, group }: TypeModel): boolean => access === 'public' && group !== '';
  const neighbours = [...new Set(topLevel.map(({ group }) => group))].map((group) => {
    const methods = topLevel
      .filter((type) => type.group === group)
      .map((type) =>
        attacks(
          type,
          type.members.filter(({ access }) => access === 'private' || !isOpen(type)),
        ),
      );
    return probe(group, 'NosyNeighbour', methods);
  });
  const outside = topLevel
    .filter(({ group }) => group !== '')
    .map((type) =>
      isOpen(type)
        ? attacks(
            type,
            type.members.filter(({ access }) => access !== 'private'),
          )
        : [`    ${type.name} ${methodName(type)}; // deny: other packages can use ${type.simpleName}`],
    );
  return Object.fromEntries([...neighbours, probe('outside', 'Outsider', outside)].flat());
}

function probe(group: string, name: string, parts: readonly (readonly string[])[]): [string, string][] {
  const body = parts.filter((part) => part.length > 0).map((part) => part.join('\n'));
  if (body.length === 0) return [];
  const file = [...group.split('.').filter(Boolean), `${name}.java`].join('/');
  return [[file, `${group && `package ${group};\n\n`}class ${name} {\n${body.join('\n\n')}\n}\n`]];
}

function methodName({ name }: TypeModel): string {
  return `try${name.replace(/(?:^|\.)(.)/g, (_, first: string) => first.toUpperCase())}`;
}

function attacks(type: TypeModel, members: readonly Member[]): string[] {
  const lines = members
    .filter(({ origin, kind }) => origin === 'written' || (kind === 'constructor' && type.kind === 'class'))
    .map((member) => `        ${attack(type, member)}`);
  if (lines.length === 0) return [];
  return [`    void ${methodName(type)}(${type.name} it) throws Throwable {`, ...lines, '    }'];
}

function attack(type: TypeModel, member: Member): string {
  const values = member.parameters.map((parameter) => zeroes[parameter] ?? 'null').join(', ');
  const target = `${member.static ? type.name : 'it'}.${member.name}`;
  if (member.kind === 'constructor')
    return `new ${type.name}(${values}); // deny: others can make a ${type.simpleName}`;
  if (member.kind === 'field') return `System.out.println(${target}); // deny: others can reach ${member.name}`;
  return `${target}(${values}); // deny: others can call ${member.name}`;
}
