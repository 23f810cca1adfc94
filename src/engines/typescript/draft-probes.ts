import type { ClassModel, Member, TypeModel } from '../class-model.ts';
import type { Sources } from '../engine.ts';

/** One outsider tries each member of each exported class. */
export function draftProbes({ types }: ClassModel): Sources {
  const classes = types.filter(({ kind, access }) => kind === 'class' && access === 'public');
  if (classes.length === 0) return {};
  const imports = classes.map(({ name, file }) => `import { ${name} } from './${file.replace(/ts$/, 'js')}';`);
  const functions = classes.map((type) => {
    const lines = new Set(
      type.members.filter(({ name }) => /^[\w$]+$/.test(name)).flatMap((each) => attacks(type, each)),
    );
    return [
      `export function try${type.name}(it: ${type.name}): void {`,
      ...[...lines].map((line) => `  ${line}`),
      '}',
    ].join('\n');
  });
  return { 'outsider.ts': `${[imports.join('\n'), ...functions].join('\n\n')}\n` };
}

function attacks(type: TypeModel, member: Member): string[] {
  if (member.kind === 'constructor') {
    const values = member.parameters.map(() => 'undefined as never').join(', ');
    return [`new ${type.name}(${values}); // deny: anyone can make a ${type.name}`];
  }
  const target = `${member.static ? type.name : 'it'}.${member.name}`;
  const write = `${target} = undefined as never; // deny: anyone can set ${member.name}`;
  if (member.kind === 'setter') return [write];
  const read = `void ${target}; // deny: anyone can reach ${member.name}`;
  return member.kind === 'method' || member.access !== 'public' ? [read] : [read, write];
}
