import type T from 'typescript';
import type { Sources, Widening } from '../../engine.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { exportsOf, isErrorClass } from './exports.ts';
import { accessOf, memberName, memberNodes } from './members.ts';
import { ancestryOf, type NamedType, namedTypes } from './named-types.ts';
import { descendants, hasModifier } from './syntax.ts';

interface Edit {
  readonly file: T.SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Change {
  readonly node: T.Node;
  readonly description: string;
  readonly edits: readonly Edit[];
}

export function widenings(sources: Sources, compilation: Compilation): readonly Widening[] {
  const classes = namedTypes(compilation).filter(({ body }) => ts.isClassLike(body));
  const changes = [
    ...classes.flatMap((type) => memberChanges(type, classes, compilation)),
    ...compilation.ownFiles.flatMap((file) => exportChanges(file, compilation)),
  ];
  return changes.map(({ node, description, edits }) => {
    const edited = { ...sources };
    for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start || b.end - a.end)) {
      const path = compilation.pathOf(file);
      const before = edited[path] ?? '';
      edited[path] = before.slice(0, start) + text + before.slice(end);
    }
    return { ...compilation.placeOf(node), description, sources: edited };
  });
}

function memberChanges(type: NamedType, classes: readonly NamedType[], compilation: Compilation): Change[] {
  const hidden = memberNodes(type.body).filter((node) => accessOf(node) !== 'public');
  const heirs = classes.filter(({ body }) => ancestryOf(body, compilation).ancestors.includes(type.body));
  return hidden.flatMap((node) => {
    // Overloads, and a getter with its setter, have to agree. So does an override, which may not be narrower.
    const group = hidden.filter((other) => isSameMember(node, other));
    if (group[0] !== node) return [];
    const from = accessOf(node);
    const to = from === 'private' ? 'protected' : 'public';
    const overrides = node.name && from === 'protected' ? heirs.flatMap(({ body }) => memberNodes(body)) : [];
    const edits = [...group, ...overrides.filter((other) => isSameMember(node, other))].map((each) =>
      setAccess(each, to),
    );
    if (node.name && ts.isPrivateIdentifier(node.name)) edits.push(...dropHash(node.name.text, type, compilation));
    const subject =
      node.name || ts.isIndexSignatureDeclaration(node)
        ? `${type.name}.${memberName(node)}`
        : `the constructor of ${type.name}`;
    return [{ node, description: `${subject} from ${from} to ${to}`, edits }];
  });
}

function isSameMember(a: T.NamedDeclaration, b: T.NamedDeclaration): boolean {
  const isStatic = (node: T.Declaration) => hasModifier(node, ts.ModifierFlags.Static);
  return memberName(a) === memberName(b) && isStatic(a) === isStatic(b) && accessOf(a) === accessOf(b);
}

function setAccess(node: T.NamedDeclaration, access: string): Edit {
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  const written = modifiers.find(
    ({ kind }) => kind === ts.SyntaxKind.PrivateKeyword || kind === ts.SyntaxKind.ProtectedKeyword,
  );
  if (written) return replace(written, access);
  const start = node.getStart();
  return { file: node.getSourceFile(), start, end: start, text: `${access} ` };
}

function dropHash(privateName: string, type: NamedType, compilation: Compilation): Edit[] {
  const { checker } = compilation;
  const family = compilation.ownFiles.flatMap(descendants).filter(ts.isClassLike);
  const inherited = checker
    .getTypeAtLocation(type.body)
    .getApparentProperties()
    .map(({ name }) => name);
  const taken = new Set(['constructor', 'prototype', ...inherited, ...family.flatMap(memberNodes).map(memberName)]);
  let name = privateName.slice(1);
  while (taken.has(name)) name = `_${name}`;

  const declares = (node: T.Node) => ts.isClassLike(node) && memberNodes(node).map(memberName).includes(privateName);
  return descendants(type.body)
    .filter(
      (node) =>
        ts.isPrivateIdentifier(node) && node.text === privateName && ts.findAncestor(node, declares) === type.body,
    )
    .map((node) =>
      ts.isBinaryExpression(node.parent)
        ? replace(node.parent, `${node.parent.right.getText()} instanceof ${type.name}`)
        : replace(node, name),
    );
}

/** An error class is left out, since a module may always export one. */
function exportChanges(file: T.SourceFile, compilation: Compilation): Change[] {
  const { checker } = compilation;
  const exported = exportsOf(file, compilation);
  return checker
    .getSymbolsInScope(file, ts.SymbolFlags.Value)
    .flatMap((symbol) => {
      const node = symbol.valueDeclaration;
      if (node?.getSourceFile() !== file || isErrorClass(symbol, compilation)) return [];
      if (exported.some(({ name, declarations }) => name === symbol.name || declarations.includes(node))) return [];
      const edit = { file, start: file.end, end: file.end, text: `\nexport { ${symbol.name} };\n` };
      return [{ node, description: `${symbol.name} from not exported to exported`, edits: [edit] }];
    })
    .sort((a, b) => a.node.pos - b.node.pos);
}

function replace(node: T.Node, text: string): Edit {
  return { file: node.getSourceFile(), start: node.getStart(), end: node.end, text };
}
