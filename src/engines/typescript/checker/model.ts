import type { Access, ClassModel, TypeModel } from '../../class-model.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { type ExportedSymbol, exportsOf } from './exports.ts';
import { accessOf, MemberReader } from './members.ts';
import { ancestryOf, type NamedType, namedTypes } from './named-types.ts';
import { hasModifier } from './syntax.ts';

export function classModel(compilation: Compilation): ClassModel {
  const types = namedTypes(compilation);
  const reader = new MemberReader(compilation, types);
  const modules = compilation.ownFiles.map((file) => ({
    file: compilation.pathOf(file),
    exports: exportsOf(file, compilation),
  }));
  const exported = modules.flatMap(({ exports }) => exports);

  const describe = (type: NamedType): TypeModel => {
    const { body, name, simpleName, outer } = type;
    const { ancestors, libraryParent, throwable } = ancestryOf(body, compilation);
    const members = reader.membersOf(type, ancestors);
    const kind = ts.isClassLike(body) ? 'class' : ts.isEnumDeclaration(body) ? 'enum' : 'interface';
    const closed = kind === 'enum' || members.some((each) => each.kind === 'constructor' && each.access === 'private');
    const place = compilation.placeOf(type.declaration);
    return {
      ...place,
      name,
      simpleName,
      group: place.file,
      kind,
      access: typeAccess(type, exported),
      outer,
      extension: closed ? 'final' : 'open',
      permits: [],
      libraryParent,
      throwable,
      members,
    };
  };

  return {
    types: types.map(describe),
    modules: modules.map(({ file, exports }) => ({
      file,
      exports: exports.map(({ name, kind, line }) => ({ name, kind, line })),
    })),
  };
}

/** A class that is exported as a type only is not public: outsiders can neither make one nor reach its statics. */
function typeAccess({ declaration, body, outer }: NamedType, exported: readonly ExportedSymbol[]): Access {
  if (outer) return accessOf(declaration);
  const exports = (node: typeof declaration) =>
    exported.some(
      ({ kind, declarations }) => declarations.includes(node) && (kind !== 'type' || !ts.isClassLike(body)),
    );
  const namespace = ts.findAncestor(declaration, ts.isModuleDeclaration);
  const viaNamespace = namespace && hasModifier(declaration, ts.ModifierFlags.Export) && exports(namespace);
  return exports(declaration) || exports(body) || viaNamespace ? 'public' : 'package';
}
