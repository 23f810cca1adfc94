import type { Access, ClassModel, TypeModel } from './class-model.ts';
import type { Sources, Toolchain } from './engine.ts';

/** The light half of a language: what is known without starting a compiler. */
export interface Language {
  readonly title: string;
  /** The keyword for a field that cannot be assigned again. */
  readonly finalKeyword: string;
  /** A sentence on how to keep a class from being extended. */
  readonly finalAdvice: string;
  /** A sentence on how to give a type `package` access. */
  readonly hideTypeAdvice: string;
  isSource(path: string): boolean;
  /** Who can reach a member of `type` that has this access, as the subject of a sentence: "any class in gate". */
  audience(access: Access, type: TypeModel): string;
  /** Files that make a folder open in VS Code and IntelliJ with no false errors. The engine never reads them. */
  projectFiles(name: string): Sources;
  /** A file that a student's own project adds beside their work, such as their tests. Grading leaves it out. */
  isProjectExtra(path: string, text: string): boolean;
  /** Probes that try every member, with every attempt marked as denied. The compiler then says which really are. */
  draftProbes(model: ClassModel): Sources;
  toolchain(): Promise<Toolchain>;
}
