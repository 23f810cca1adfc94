import type T from 'typescript';
import type { TestModule } from '../sandbox/messages.ts';
import { ts } from './compiler.ts';
import { Recent } from './recent.ts';

const recent = new Recent<TestModule>(60_000);
const hoistedCall = /^(?:(?:const|let|var)\b[^=]*=\s*)?(?:await\s+)?(?:vi|vitest)\s*\.\s*(?:mock|unmock|hoisted)\b/;

/**
 * A file in the form that vitest's module runner evaluates, but from TypeScript's own emit. Its CommonJS output
 * already turns each use of an import into a property access, so only the imports themselves need rewriting.
 */
export function testModule(text: string, exportedTypes: readonly string[]): TestModule {
  const { code, sourceMap } = recent.get(text, () => transpile(text));
  // From one file alone, TypeScript cannot tell that `export { Shape } from` passes on a mere type.
  const erasures = exportedTypes.map((name) => `\ndelete __vite_ssr_exports__[${JSON.stringify(name)}];`);
  return { code: code + erasures.join(''), sourceMap };
}

function transpile(text: string): TestModule {
  const {
    outputText,
    sourceMapText = '',
    diagnostics = [],
  } = ts.transpileModule(text, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
      removeComments: true,
    },
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    transformers: { before: [hoistImports, rewrite(dynamicImports)], after: [rewrite(staticImports)] },
  });
  const [error] = diagnostics;
  if (!error?.file) return { code: outputText.replace(/\/\/# sourceMappingURL=\S*\s*$/, ''), sourceMap: sourceMapText };
  const { line } = error.file.getLineAndCharacterOfPosition(error.start ?? 0);
  const message = `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
  return { code: `throw new SyntaxError(${JSON.stringify(message)});`, sourceMap: sourceMapText };
}

/** Imports run first, as in any ES module, except that `vi.mock` has to come before what it replaces. */
function hoistImports(): T.Transformer<T.SourceFile> {
  const rank = (statement: T.Statement) => {
    const from =
      ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ? statement.moduleSpecifier : undefined;
    if (from) return ts.isStringLiteral(from) && from.text === 'vitest' ? 0 : 2;
    return hoistedCall.test(statement.getText()) ? 1 : 3;
  };
  return (file) =>
    ts.factory.updateSourceFile(
      file,
      file.statements.toSorted((a, b) => rank(a) - rank(b)),
    );
}

function rewrite(change: (node: T.Node) => T.Node): T.TransformerFactory<T.SourceFile> {
  return (context) => {
    const visit = (node: T.Node): T.Node => change(ts.visitEachChild(node, visit, context));
    return (file) => ts.visitEachChild(file, visit, context);
  };
}

function dynamicImports(node: T.Node): T.Node {
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
    return ts.factory.createIdentifier('__vite_ssr_import_meta__');
  }
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword) return node;
  const call = ts.getOriginalNode(node).parent;
  const namesMock =
    call && ts.isCallExpression(call) && /^(?:vi|vitest)\.(?:do)?(?:un)?mock$/i.test(call.expression.getText());
  return (namesMock && node.arguments[0]) || callOf('__vite_ssr_dynamic_import__', node.arguments);
}

function staticImports(node: T.Node): T.Node {
  // A call with no position is one that the CommonJS transform made.
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.pos >= 0) return node;
  const name = node.expression.text;
  if (name === 'require') return ts.factory.createAwaitExpression(callOf('__vite_ssr_import__', node.arguments));
  return ((name === '__importStar' || name === '__importDefault') && node.arguments[0]) || node;
}

function callOf(name: string, values: readonly T.Expression[]): T.Expression {
  return ts.factory.createCallExpression(ts.factory.createIdentifier(name), undefined, values);
}
