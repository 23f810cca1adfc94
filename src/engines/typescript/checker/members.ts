import type T from 'typescript';
import type { Access, Member } from '../../class-model.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { type Body, mergedBodies, mergedDeclarations, type NamedType } from './named-types.ts';
import { descendants, hasModifier } from './syntax.ts';

/** What is written in a body, with each parameter property after its constructor. */
export function memberNodes(body: Body): readonly T.NamedDeclaration[] {
  const members: readonly T.NamedDeclaration[] = body.members;
  return members
    .filter((member) => !ts.isClassStaticBlockDeclaration(member) && !ts.isSemicolonClassElement(member))
    .flatMap((member) =>
      ts.isConstructorDeclaration(member)
        ? [member, ...member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member))]
        : [member],
    );
}

export function accessOf(node: T.NamedDeclaration): Access {
  if (hasModifier(node, ts.ModifierFlags.Private) || (node.name && ts.isPrivateIdentifier(node.name))) return 'private';
  return hasModifier(node, ts.ModifierFlags.Protected) ? 'protected' : 'public';
}

export function memberName(node: T.NamedDeclaration): string {
  if (ts.isIndexSignatureDeclaration(node)) return `[${node.parameters[0]?.getText()}]`;
  if (ts.isCallSignatureDeclaration(node)) return '()';
  if (!node.name) return 'constructor';
  return ts.isStringLiteralLike(node.name) ? node.name.text : node.name.getText();
}

/** Reads the members of the learner's types into the terms of the class model. */
export class MemberReader {
  readonly #compilation: Compilation;
  readonly #types: readonly NamedType[];

  constructor(compilation: Compilation, types: readonly NamedType[]) {
    this.#compilation = compilation;
    this.#types = types;
  }

  membersOf(type: NamedType, ancestors: readonly Body[]): readonly Member[] {
    const members = this.#declaredBy(type.body);
    if (ts.isClassLike(type.body) && !members.some(isConstructor))
      members.unshift(this.#defaultConstructor(type, ancestors));
    for (const ancestor of ancestors) {
      const overridden = (member: Member) =>
        !member.name.startsWith('#') &&
        members.some((own) => !isConstructor(own) && own.name === member.name && own.static === member.static);
      members.push(...this.#declaredBy(ancestor).filter((member) => !isConstructor(member) && !overridden(member)));
    }
    return members;
  }

  #declaredBy(body: Body): Member[] {
    const { checker } = this.#compilation;
    const nodes = [...mergedBodies(body, checker).flatMap(memberNodes), ...this.#namespaceValues(body)];
    const members = nodes.flatMap((node) => kindsOf(node).map((kind) => this.#read(node, kind, body)));
    const key = (member: Member) => `${member.kind} ${member.static} ${member.name}`;
    const keys = members.map(key);
    return members.filter((member, index) => keys.indexOf(key(member)) === index);
  }

  /** What a namespace of the same name exports is, to an outsider, a public static member. */
  #namespaceValues(body: Body): readonly T.NamedDeclaration[] {
    const { checker } = this.#compilation;
    const namespace = mergedDeclarations(body, checker).find(ts.isModuleDeclaration);
    const exported = namespace && checker.getSymbolAtLocation(namespace.name)?.exports;
    return [...(exported?.values() ?? [])]
      .flatMap(({ valueDeclaration }) => valueDeclaration ?? [])
      .filter(isInNamespace);
  }

  #read(node: T.NamedDeclaration, kind: Member['kind'], body: Body): Member {
    const { checker } = this.#compilation;
    const owner = this.#types.find((type) => type.body === body);
    const declaredIn = owner?.name ?? ts.getNameOfDeclaration(body)?.getText() ?? 'an unnamed class';
    const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
    const result = signature ? signature.getReturnType() : checker.getTypeAtLocation(node);
    const listed = kind === 'field' ? [] : (signature?.parameters.map((each) => checker.getTypeOfSymbol(each)) ?? []);
    const parameters = kind === 'setter' && !signature ? [result] : listed;
    const name = kind === 'constructor' ? (owner?.simpleName ?? declaredIn) : memberName(node);
    const isStatic = hasModifier(node, ts.ModifierFlags.Static) || ts.isEnumMember(node) || isInNamespace(node);
    const standard = name === 'toString' && kind === 'method' && !isStatic && parameters.length === 0;
    const shown = kind === 'constructor' ? parameters : [...parameters, result];
    return {
      ...this.#compilation.placeOf(node),
      kind,
      name,
      parameters: parameters.map((type) => checker.typeToString(type)),
      type: kind === 'constructor' ? '' : kind === 'setter' ? 'void' : checker.typeToString(result),
      access: accessOf(node),
      static: isStatic,
      final: isFinal(node),
      soft: hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier),
      origin: standard || ts.isEnumMember(node) ? 'standard' : 'written',
      declaredIn,
      mentions: this.#mentions(shown),
    };
  }

  /** It is as visible as the nearest constructor that somebody wrote. */
  #defaultConstructor(type: NamedType, ancestors: readonly Body[]): Member {
    const inherited = ancestors.flatMap((ancestor) => this.#declaredBy(ancestor)).find(isConstructor);
    return {
      parameters: [],
      access: 'public',
      soft: false,
      mentions: [],
      ...inherited,
      ...this.#compilation.placeOf(type.declaration),
      kind: 'constructor',
      name: type.simpleName,
      type: '',
      static: false,
      final: false,
      origin: 'generated',
      declaredIn: type.name,
    };
  }

  #mentions(types: readonly T.Type[]): readonly string[] {
    const { checker } = this.#compilation;
    const nodes = types
      .flatMap((type) => checker.typeToTypeNode(type, undefined, undefined) ?? [])
      .flatMap(descendants);
    const names = nodes.filter(ts.isIdentifier).map(({ text }) => text);
    return [...new Set(this.#types.filter(({ simpleName }) => names.includes(simpleName)).map(({ name }) => name))];
  }
}

function kindsOf(node: T.Node): readonly Member['kind'][] {
  if (ts.isConstructorDeclaration(node) || ts.isConstructSignatureDeclaration(node)) return ['constructor'];
  if (ts.isAutoAccessorPropertyDeclaration(node)) return ['getter', 'setter'];
  if (ts.isGetAccessor(node)) return ['getter'];
  if (ts.isSetAccessor(node)) return ['setter'];
  return ts.isFunctionLike(node) && !ts.isIndexSignatureDeclaration(node) ? ['method'] : ['field'];
}

function isFinal(node: T.Declaration): boolean {
  const inReadonlyAlias = ts.isTypeLiteralNode(node.parent) && ts.isTypeReferenceNode(node.parent.parent);
  const constant = ts.isEnumMember(node) || (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  return hasModifier(node, ts.ModifierFlags.Readonly) || inReadonlyAlias || constant;
}

function isInNamespace(node: T.Node): boolean {
  return ts.isVariableDeclaration(node) || ts.isModuleBlock(node.parent);
}

function isConstructor(member: Member): boolean {
  return member.kind === 'constructor';
}
