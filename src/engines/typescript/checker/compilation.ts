import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type T from 'typescript';
import type { Place } from '../../class-model.ts';
import type { Sources } from '../../engine.ts';
import { importCandidates } from '../imports.ts';
import { compilerSettings, environmentDeclarations } from '../project.ts';
import { libraryFolder, ts } from './compiler.ts';
import { lineOf } from './syntax.ts';

const sourceRoot = '/source/';
const libraryRoot = '/library/';
const environmentFile = `${libraryRoot}environment.d.ts`;

export const compilerOptions = ts.convertCompilerOptionsFromJson(compilerSettings, sourceRoot).options;

/** Parsing and binding the standard library is most of a cold compile, and it never changes. */
const libraries = new Map<string, T.SourceFile | undefined>();

interface Files {
  /** The code under study. It cannot import the outsiders. */
  readonly own: Sources;
  readonly outsiders?: Sources;
  /** `ignored`: `@ts-ignore`, `/// <reference>` and the like are plain comments in the code under study. */
  readonly directives: 'obeyed' | 'ignored';
}

/** One program, held in memory. Nothing but the standard library is shared with any other. */
export class Compilation {
  readonly #files: Files;
  readonly #texts: ReadonlyMap<string, string>;
  readonly #program: T.Program;

  constructor(files: Files) {
    this.#files = files;
    this.#texts = new Map(
      Object.entries({ ...files.own, ...files.outsiders }).filter(([path]) => /\.[cm]?ts$/.test(path)),
    );
    const roots = [environmentFile, ...[...this.#texts.keys()].map((path) => sourceRoot + path)];
    this.#program = ts.createProgram(roots, compilerOptions, this.#host());
  }

  get checker(): T.TypeChecker {
    return this.#program.getTypeChecker();
  }

  get ownFiles(): readonly T.SourceFile[] {
    return Object.keys(this.#files.own).flatMap((path) => this.file(path) ?? []);
  }

  file(path: string): T.SourceFile | undefined {
    return this.#program.getSourceFile(sourceRoot + path);
  }

  pathOf(node: T.Node): string {
    return node.getSourceFile().fileName.slice(sourceRoot.length);
  }

  isOwn(node: T.Node): boolean {
    return node.getSourceFile().fileName.startsWith(sourceRoot) && Object.hasOwn(this.#files.own, this.pathOf(node));
  }

  placeOf(node: T.Node): Place {
    return { file: this.pathOf(node), line: lineOf(node) };
  }

  syntaxErrors(file: T.SourceFile): readonly T.Diagnostic[] {
    return this.#program.getSyntacticDiagnostics(file);
  }

  typeErrors(file: T.SourceFile): readonly T.Diagnostic[] {
    return this.#program
      .getSemanticDiagnostics(file)
      .filter(({ category }) => category === ts.DiagnosticCategory.Error);
  }

  /** Each own file as an ES module, by the path of its source. */
  emit(): Sources {
    const modules: Record<string, string> = {};
    for (const file of this.ownFiles) {
      this.#program.emit(file, (_, code) => {
        modules[this.pathOf(file)] = code;
      });
    }
    return modules;
  }

  #host(): T.CompilerHost {
    return {
      getSourceFile: (name, options) =>
        name.startsWith(libraryRoot) ? library(name) : this.#parse(name.slice(sourceRoot.length), options),
      resolveModuleNameLiterals: (literals, importer) => literals.map(({ text }) => this.#resolve(text, importer)),
      getDefaultLibFileName: () => `${libraryRoot}lib.d.ts`,
      getDefaultLibLocation: () => libraryRoot,
      getCurrentDirectory: () => sourceRoot,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    };
  }

  #parse(path: string, options: T.ScriptTarget | T.CreateSourceFileOptions): T.SourceFile | undefined {
    const text = this.#texts.get(path);
    if (text === undefined) return undefined;
    const file = ts.createSourceFile(sourceRoot + path, text, options, true);
    const ignored = this.#files.directives === 'ignored' && Object.hasOwn(this.#files.own, path);
    return ignored ? Object.assign(file, noDirectives) : file;
  }

  #resolve(specifier: string, importerName: string): T.ResolvedModuleWithFailedLookupLocations {
    const importer = importerName.slice(sourceRoot.length);
    const isOwn = (path: string) => Object.hasOwn(this.#files.own, path);
    const found = importCandidates(specifier, importer).filter((path) => this.#texts.has(path));
    const path = (isOwn(importer) ? undefined : found.find((each) => !isOwn(each))) ?? found.find(isOwn);
    if (path === undefined) return { resolvedModule: undefined };
    const extension = posix.extname(path);
    const resolvedUsingTsExtension = specifier.endsWith(extension);
    return { resolvedModule: { resolvedFileName: sourceRoot + path, extension, resolvedUsingTsExtension } };
  }
}

/** Where the parser notes the directives it met. Clearing these leaves the text, and so every position, as it was. */
const noDirectives = {
  commentDirectives: undefined,
  checkJsDirective: undefined,
  hasNoDefaultLib: false,
  referencedFiles: [],
  typeReferenceDirectives: [],
  libReferenceDirectives: [],
};

function library(name: string): T.SourceFile | undefined {
  if (!libraries.has(name)) {
    const text =
      name === environmentFile
        ? environmentDeclarations
        : readFileSync(join(libraryFolder, posix.basename(name)), 'utf8');
    const options = { languageVersion: ts.ScriptTarget.ES2023, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    libraries.set(name, ts.createSourceFile(name, text, options));
  }
  return libraries.get(name);
}
