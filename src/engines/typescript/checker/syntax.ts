import type T from 'typescript';
import { ts } from './compiler.ts';

/** The node and all inside it, outermost first. */
export function descendants(node: T.Node): T.Node[] {
  const found: T.Node[] = [];
  const visit = (next: T.Node) => {
    found.push(next);
    ts.forEachChild(next, visit);
  };
  visit(node);
  return found;
}

/** The innermost node that covers a diagnostic. */
export function nodeAt({ file, start = 0, length = 0 }: T.Diagnostic): T.Node | undefined {
  const narrow = (node: T.Node): T.Node =>
    ts.forEachChild(node, (child) =>
      child.getStart() <= start && start + length <= child.end ? narrow(child) : undefined,
    ) ?? node;
  return file && narrow(file);
}

/** For a declaration, the line of its name, since decorators may stand above it. */
export function lineOf(node: T.Node): number {
  const start = ts.isSourceFile(node) ? 0 : (ts.getNameOfDeclaration(node as T.Declaration) ?? node).getStart();
  return node.getSourceFile().getLineAndCharacterOfPosition(start).line + 1;
}

export function hasModifier(node: T.Declaration, flag: T.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function isAssignment(node: T.Node): node is T.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The expression inside any brackets and casts. */
export function unwrapped(expression: T.Expression): T.Expression {
  const wraps =
    ts.isParenthesizedExpression(expression) ||
    ts.isAssertionExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isNonNullExpression(expression);
  return wraps ? unwrapped(expression.expression) : expression;
}

/** What an import or export stands for in the end. */
export function unaliased(symbol: T.Symbol, checker: T.TypeChecker): T.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
