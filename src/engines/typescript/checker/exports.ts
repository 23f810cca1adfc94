import type T from 'typescript';
import type { Export } from '../../class-model.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { ancestryOf } from './named-types.ts';
import { lineOf, unaliased } from './syntax.ts';

export interface ExportedSymbol extends Export {
  /** What the export stands for, wherever that is. */
  readonly declarations: readonly T.Declaration[];
}

export function exportsOf(file: T.SourceFile, compilation: Compilation): readonly ExportedSymbol[] {
  const { checker } = compilation;
  const module = checker.getSymbolAtLocation(file);
  if (!module) return [];
  const namespace = checker.getTypeOfSymbol(module);
  const describe = (symbol: T.Symbol): ExportedSymbol => {
    const target = unaliased(symbol, checker);
    const isValue = checker.getPropertyOfType(namespace, symbol.name) !== undefined;
    const here = symbol.declarations?.find((each) => each.getSourceFile() === file);
    return {
      name: symbol.name,
      kind: !isValue ? 'type' : isErrorClass(target, compilation) ? 'error' : 'value',
      line: lineOf(here ?? exportAllOf(symbol, file, checker) ?? file),
      declarations: target.declarations ?? [],
    };
  };
  return checker
    .getExportsOfModule(module)
    .map(describe)
    .sort((a, b) => a.line - b.line);
}

export function isErrorClass(symbol: T.Symbol, compilation: Compilation): boolean {
  const declaration = compilation.checker.getTypeOfSymbol(symbol).getSymbol()?.valueDeclaration;
  const isClass = compilation.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
  return isClass && !!declaration && ts.isClassLike(declaration) && ancestryOf(declaration, compilation).throwable;
}

function exportAllOf(symbol: T.Symbol, file: T.SourceFile, checker: T.TypeChecker): T.Node | undefined {
  return file.statements.filter(ts.isExportDeclaration).find(({ exportClause, moduleSpecifier }) => {
    const from = !exportClause && moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier);
    return from && checker.getExportsOfModule(from).includes(symbol);
  });
}
