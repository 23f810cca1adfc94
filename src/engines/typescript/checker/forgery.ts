import type T from 'typescript';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { hasModifier, isAssignment, nodeAt } from './syntax.ts';

const excessProperty = new Set([2353, 2561]);
const nestingLimit = 3;

/**
 * For a failed assignment, the private member or brand that the value lacks, unless it is an ordinary mismatch.
 * The types decide, because the wording of such errors depends on how many members are missing, and names no brand.
 */
export function forgedBrand(error: T.Diagnostic, { checker }: Compilation): T.Node | undefined {
  const node = nodeAt(error);
  for (const [given, wanted] of node ? comparedTypes(node, error.code, checker) : []) {
    const brand = wanted && missingBrand(given, wanted, checker, nestingLimit);
    if (brand) return brand;
  }
  return undefined;
}

function comparedTypes(node: T.Node, code: number, checker: T.TypeChecker): [T.Type, T.Type | undefined][] {
  const owner = [node, node.parent].find((each) => each && ts.isClassLike(each));
  if (owner && ts.isClassLike(owner)) {
    const type = checker.getTypeAtLocation(owner);
    const instance = type.getProperty('prototype');
    const given = instance ? checker.getTypeOfSymbol(instance) : type;
    const parents = owner.heritageClauses?.flatMap((clause) => clause.types) ?? [];
    return parents.map((parent) => [given, checker.getTypeAtLocation(parent)]);
  }
  const value = excessProperty.has(code) ? ts.findAncestor(node, ts.isObjectLiteralExpression) : valueAt(node);
  if (!value) return [];
  const { parent } = value;
  const cast = ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent);
  return [
    [
      checker.getTypeAtLocation(value),
      cast ? checker.getTypeFromTypeNode(parent.type) : checker.getContextualType(value),
    ],
  ];
}

/** The compiler often points at where a value is going, not at the value. */
function valueAt(node: T.Node): T.Expression | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (ts.hasOnlyExpressionInitializer(parent) && parent.name === node) return parent.initializer;
  if (isAssignment(parent) && parent.left === node) return parent.right;
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isSatisfiesExpression(node)) return node.expression;
  if (ts.isAssertionExpression(node) && !ts.isCallOrNewExpression(parent)) return node.expression;
  return ts.isExpression(node) ? node : undefined;
}

function missingBrand(given: T.Type, wanted: T.Type, checker: T.TypeChecker, depth: number): T.Node | undefined {
  const nothing = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Unknown;
  if (depth === 0 || given.flags & nothing || checker.isTypeAssignableTo(given, wanted)) return undefined;
  if (wanted.isUnion()) return wanted.types.map((each) => missingBrand(given, each, checker, depth)).find(Boolean);

  const primitive = wanted.isIntersection()
    ? wanted.types.find(({ flags }) => !(flags & ts.TypeFlags.Object))
    : undefined;
  if (primitive) {
    if (!checker.isTypeAssignableTo(given, primitive)) return undefined;
    return wanted
      .getProperties()
      .flatMap((property) => property.declarations ?? [])
      .find(isWritten);
  }

  if (checker.isArrayLikeType(given) && checker.isArrayLikeType(wanted) && !wanted.isIntersection()) {
    const [element, wantedElement] = [given.getNumberIndexType(), wanted.getNumberIndexType()];
    return element && wantedElement && missingBrand(element, wantedElement, checker, depth - 1);
  }

  const offered = new Map(given.getProperties().map((property) => [property.escapedName, property]));
  let brand: T.Node | undefined;
  for (const property of wanted.getProperties()) {
    const match = offered.get(property.escapedName);
    const [type, matchType] = [checker.getTypeOfSymbol(property), match && checker.getTypeOfSymbol(match)];
    const fits = matchType && checker.isTypeAssignableTo(matchType, type);
    const declaration = property.declarations?.find(isWritten);
    if (declaration && isHidden(declaration)) {
      if (match?.valueDeclaration !== property.valueDeclaration) brand ??= declaration;
    } else if (declaration && hasSymbolKey(declaration, checker)) {
      if (!fits) brand ??= declaration;
    } else if (matchType && !fits) {
      const inner = missingBrand(matchType, type, checker, depth - 1);
      if (!inner) return undefined;
      brand ??= inner;
    }
  }
  return brand;
}

function isWritten(node: T.Node): boolean {
  return !node.getSourceFile().isDeclarationFile;
}

function isHidden(declaration: T.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  return (
    hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    (!!name && ts.isPrivateIdentifier(name))
  );
}

/** Anyone can write `[Symbol.iterator]`, so only a symbol made in the program is a brand. */
function hasSymbolKey(declaration: T.Declaration, checker: T.TypeChecker): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isComputedPropertyName(name)) return false;
  const key = checker.getTypeAtLocation(name.expression);
  return (key.flags & ts.TypeFlags.UniqueESSymbol) !== 0 && !!key.symbol.declarations?.some(isWritten);
}
