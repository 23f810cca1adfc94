import type T from 'typescript';
import type { Diagnostic } from '../../engine.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';
import { targetOf } from './declarations.ts';
import { explain } from './explanations.ts';
import { refusalOf } from './refusals.ts';

/** As with tsc, syntax errors come alone: whatever follows from a misread file would only mislead. */
export function errorsIn(compilation: Compilation, files: readonly T.SourceFile[]): readonly Diagnostic[] {
  const syntax = files.flatMap((file) =>
    compilation.syntaxErrors(file).map((error) => plain(error, file, compilation)),
  );
  if (syntax.length > 0) return syntax;
  return files.flatMap((file) => compilation.typeErrors(file).map((error) => judged(error, file, compilation)));
}

function plain(error: T.Diagnostic, file: T.SourceFile, compilation: Compilation): Diagnostic {
  const { line, character } = file.getLineAndCharacterOfPosition(error.start ?? 0);
  const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
  return {
    file: compilation.pathOf(file),
    line: line + 1,
    column: character + 1,
    code: `TS${error.code}`,
    message,
    explanation: explain(error.code, message),
  };
}

function judged(error: T.Diagnostic, file: T.SourceFile, compilation: Compilation): Diagnostic {
  const diagnostic = plain(error, file, compilation);
  const { refusal, brand } = refusalOf(error, compilation);
  if (!brand) return { ...diagnostic, refusal, target: targetOf(error, compilation) };
  return {
    ...diagnostic,
    refusal,
    explanation: explain('forgery', diagnostic.message),
    target: compilation.isOwn(brand) ? compilation.placeOf(brand) : undefined,
  };
}
