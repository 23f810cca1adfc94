import type T from 'typescript';
import type { Place } from '../../class-model.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { descendants, isAssignment, nodeAt, unaliased, unwrapped } from './syntax.ts';

/** The learner's declaration that an error is about, or else the type or file that lacks it. */
export function targetOf(error: T.Diagnostic, compilation: Compilation): Place | undefined {
  const at = nodeAt(error);
  if (!at?.parent) return undefined;
  const { checker } = compilation;
  const node =
    ts.isMemberName(at) && ts.isPropertyAccessExpression(at.parent) && at.parent.name === at ? at.parent : at;
  const related = error.relatedInformation?.flatMap((information) => nodeAt(information) ?? []) ?? [];
  const candidates = [...declarationsUsedBy(node, checker), ...holders(node, checker), ...related];
  const target = candidates.find((each) => compilation.isOwn(each) && each !== at.parent);
  return target && compilation.placeOf(target);
}

/** The learner's declaration that a line gets at. The outermost use is the point of the line; the rest sets it up. */
export function reachedOn(line: number, file: T.SourceFile, compilation: Compilation): Place | undefined {
  const onLine = (node: T.Node) => file.getLineAndCharacterOfPosition(node.getStart()).line === line - 1;
  const nodes = descendants(file).filter((node) => node !== file && onLine(node));
  const { checker } = compilation;
  const uses = [declarationsUsedBy, overriddenBy, sourcesOfVariable];
  for (const use of uses) {
    for (const node of nodes) {
      const reached = use(node, checker).find((each) => compilation.isOwn(each));
      if (reached) return compilation.placeOf(reached);
    }
  }
  return undefined;
}

function declarationsUsedBy(node: T.Node, checker: T.TypeChecker): readonly T.Node[] {
  if (ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node)) {
    const type = checker.getTypeAtLocation(node.expression);
    const constructors = type.getConstructSignatures().flatMap(({ declaration }) => declaration ?? []);
    return [...constructors, ...declarationsUsedBy(node.expression, checker)];
  }
  const symbol = symbolUsedBy(node, checker);
  const declarations = (symbol && unaliased(symbol, checker).declarations) ?? [];
  const written = node.parent && isAssignment(node.parent) && node.parent.left === node;
  return written ? [...declarations.filter(ts.isSetAccessor), ...declarations] : declarations;
}

function symbolUsedBy(node: T.Node, checker: T.TypeChecker): T.Symbol | undefined {
  if (ts.isPropertyAccessExpression(node)) return property(unwrapped(node.expression), node.name.text, checker);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return property(unwrapped(node.expression), node.argumentExpression.text, checker);
  }
  if (!ts.isIdentifier(node)) return undefined;
  if (ts.isBindingElement(node.parent)) return property(node.parent.parent, node.text, checker);
  return checker.getSymbolAtLocation(node);
}

/** By name, since the checker does not resolve a `#name` for an outsider. */
function property(holder: T.Node, name: string, checker: T.TypeChecker): T.Symbol | undefined {
  const type = checker.getTypeAtLocation(holder).getNonNullableType();
  return type.getApparentProperties().find((each) => each.name === name);
}

function holders(node: T.Node, checker: T.TypeChecker): readonly T.Node[] {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const type = checker.getTypeAtLocation(node.expression);
    return [
      ...((type.aliasSymbol ?? type.getSymbol())?.declarations ?? []),
      ...declarationsUsedBy(origin(node.expression), checker),
    ];
  }
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  const file = from && checker.getSymbolAtLocation(from)?.valueDeclaration;
  if (!file || !ts.isSourceFile(file)) return [];
  const local = ts.isIdentifier(node) ? checker.resolveName(node.text, file, ts.SymbolFlags.All, true) : undefined;
  return [...(local?.declarations ?? []), file];
}

function overriddenBy(node: T.Node, checker: T.TypeChecker): readonly T.Node[] {
  if (!ts.isClassElement(node) || !node.name || !ts.isClassLike(node.parent)) return [];
  const name = node.name.getText();
  const parents = checker.getTypeAtLocation(node.parent).getBaseTypes() ?? [];
  return parents.flatMap((parent) => parent.getProperty(name)?.declarations ?? []);
}

/** In `const list = chest.gems(); list.push(x)`, the way in is `gems`. */
function sourcesOfVariable(node: T.Node, checker: T.TypeChecker): readonly T.Node[] {
  const variable = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.initializer) return [];
  return declarationsUsedBy(origin(variable.initializer), checker);
}

function origin(value: T.Expression): T.Expression {
  return ts.isCallExpression(value) ? value.expression : value;
}
