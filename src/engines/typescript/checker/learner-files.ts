import type T from 'typescript';
import type { Diagnostic, Sources } from '../../engine.ts';
import { isDeclarationFile, isTestFile } from '../project.ts';
import type { Compilation } from './compilation.ts';
import { ts } from './compiler.ts';

/** Leaves out the learner's own tests and declaration files, and any file that the pack has too. */
export function learnerFiles(sources: Sources, packPaths: readonly string[]): Sources {
  const counts = ([path, text]: [string, string]) =>
    !packPaths.includes(path) && !isTestFile(path) && !isDeclarationFile(path) && !importsVitest(text);
  return Object.fromEntries(Object.entries(sources).filter(counts));
}

function importsVitest(text: string): boolean {
  if (!text.includes('vitest')) return false;
  return ts.preProcessFile(text).importedFiles.some(({ fileName }) => /^vitest(?:\/|$)/.test(fileName));
}

/** `declare global` and `declare module` rewrite what other files see, the probes included. */
export function augmentations(file: T.SourceFile): readonly T.ModuleDeclaration[] {
  return file.statements
    .filter(ts.isModuleDeclaration)
    .filter(({ name, flags }) => ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation);
}

export function augmentationErrors(compilation: Compilation): readonly Diagnostic[] {
  return compilation.ownFiles.flatMap(augmentations).map((node) => ({
    ...compilation.placeOf(node),
    column: node.getSourceFile().getLineAndCharacterOfPosition(node.name.getStart()).character + 1,
    code: 'augmentation',
    message: `'declare ${ts.isStringLiteral(node.name) ? 'module' : 'global'}' is not allowed in a kata.`,
    explanation: 'It changes the types that other files see, without changing what the code does. Remove this block.',
  }));
}
