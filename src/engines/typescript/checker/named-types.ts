import type T from 'typescript';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { hasModifier, unwrapped } from './syntax.ts';

/** What holds members. A type literal counts where an alias names it, as it then does an interface's job. */
export type Body = T.ClassLikeDeclaration | T.InterfaceDeclaration | T.TypeLiteralNode | T.EnumDeclaration;

export interface NamedType {
  readonly name: string;
  readonly simpleName: string;
  readonly body: Body;
  /** What gives it its name: the body itself, or a variable, a static field or an alias. */
  readonly declaration: T.Declaration;
  readonly outer?: string;
}

/** In source order. An interface that merges into a class or an earlier interface is part of that one. */
export function namedTypes({ ownFiles, checker }: Compilation): readonly NamedType[] {
  const isFirst = ({ body }: NamedType) => !ts.isInterfaceDeclaration(body) || mergedBodies(body, checker)[0] === body;
  return ownFiles.flatMap((file) => file.statements.flatMap((statement) => typesIn(statement))).filter(isFirst);
}

function typesIn(node: T.Node, outer?: string): NamedType[] {
  if (ts.isModuleDeclaration(node)) return node.body ? typesIn(node.body) : [];
  if (ts.isModuleBlock(node)) return node.statements.flatMap((statement) => typesIn(statement));
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap((each) => typesIn(each));
  const body = bodyOf(node);
  if (!body) return [];
  const declaration = node as T.Declaration;
  const simpleName = ts.getNameOfDeclaration(declaration)?.getText() ?? 'default';
  const name = outer ? `${outer}.${simpleName}` : simpleName;
  const statics = ts.isClassLike(body) ? body.members.filter((each) => hasModifier(each, ts.ModifierFlags.Static)) : [];
  return [{ name, simpleName, body, declaration, outer }, ...statics.flatMap((member) => typesIn(member, name))];
}

function bodyOf(node: T.Node): Body | undefined {
  if (isBody(node)) return node;
  if (ts.isTypeAliasDeclaration(node)) {
    const { type } = node;
    const inner =
      ts.isTypeReferenceNode(type) && type.typeName.getText() === 'Readonly' ? type.typeArguments?.[0] : type;
    return inner && ts.isTypeLiteralNode(inner) ? inner : undefined;
  }
  const holdsValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  const value = holdsValue ? node.initializer : ts.isExportAssignment(node) ? node.expression : undefined;
  const inner = value && unwrapped(value);
  return inner && ts.isClassExpression(inner) ? inner : undefined;
}

function isBody(node: T.Node): node is Body {
  return (
    ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isEnumDeclaration(node)
  );
}

/** Every declaration of the same name in its scope, such as a class and a namespace. */
export function mergedDeclarations(body: Body, checker: T.TypeChecker): readonly T.Declaration[] {
  const name = ts.isTypeLiteralNode(body) ? undefined : body.name;
  return (name && checker.getSymbolAtLocation(name)?.declarations) ?? [body];
}

/** The class, if there is one, comes first. */
export function mergedBodies(body: Body, checker: T.TypeChecker): readonly Body[] {
  const bodies = mergedDeclarations(body, checker).filter(isBody);
  return [...bodies.filter(ts.isClassLike), ...bodies.filter((each) => !ts.isClassLike(each))];
}

export interface Ancestry {
  /** The learner's own types that it extends, nearest first. */
  readonly ancestors: readonly Body[];
  readonly libraryParent?: string;
  readonly throwable: boolean;
}

export function ancestryOf(body: Body, compilation: Compilation): Ancestry {
  const { checker } = compilation;
  const line = new Set([body]);
  const foreign: { name: string; throwable: boolean }[] = [];
  for (const current of line) {
    for (const clause of extendsClauses(current)) {
      const parents = parentTypes(clause, ts.isClassLike(current), checker);
      for (const parent of parents) {
        const own = parent
          .getSymbol()
          ?.declarations?.filter(isBody)
          .find((each) => compilation.isOwn(each));
        if (own) line.add(own);
        else if (ts.isClassLike(current) && parent.getSymbol()?.name !== 'Object') {
          const name = parent.getSymbol()?.name ?? unwrapped(clause.expression).getText();
          foreign.push({ name, throwable: name.endsWith('Error') && parent.getProperty('stack') !== undefined });
        }
      }
    }
  }
  return { ancestors: [...line].slice(1), libraryParent: foreign[0]?.name, throwable: foreign[0]?.throwable ?? false };
}

function extendsClauses(body: Body): readonly T.ExpressionWithTypeArguments[] {
  const clauses = ts.isClassLike(body) || ts.isInterfaceDeclaration(body) ? (body.heritageClauses ?? []) : [];
  return clauses.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword).flatMap(({ types }) => types);
}

/** A cast on a parent class would hide what is inherited, so it is looked through. A mixin has several parents. */
function parentTypes(
  clause: T.ExpressionWithTypeArguments,
  isClass: boolean,
  checker: T.TypeChecker,
): readonly T.Type[] {
  const value = unwrapped(clause.expression);
  const prototype = isClass && value !== clause.expression && checker.getTypeAtLocation(value).getProperty('prototype');
  const type = prototype ? checker.getTypeOfSymbol(prototype) : checker.getTypeAtLocation(clause);
  const isMixinParameter = checker.getTypeAtLocation(value).isTypeParameter();
  return isMixinParameter ? [] : type.isIntersection() ? type.types : [type];
}
