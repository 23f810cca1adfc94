/** What the compiler knows of the learner's code, in terms that suit every language. */
export interface ClassModel {
  /** Every named type, top-level or nested, in source order. Local and anonymous classes are left out. */
  readonly types: readonly TypeModel[];
  /** Java: `module-info.java`, if there is one. TypeScript: every file. */
  readonly modules: readonly ModuleModel[];
}

/** Narrowest first. */
export const accessLevels = ['private', 'package', 'protected', 'public'] as const;
export type Access = (typeof accessLevels)[number];

export function isWider(access: Access, than: Access): boolean {
  return accessLevels.indexOf(access) > accessLevels.indexOf(than);
}

/** A line of a source file. The path is relative to the source root and uses `/`; lines count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

export const typeKinds = ['class', 'interface', 'enum', 'record'] as const;

export interface TypeModel extends Place {
  /** As rules name it: `gate.Turnstile`, `shop.Order.Builder`; in TypeScript, `Turnstile`. */
  readonly name: string;
  readonly simpleName: string;
  /** The Java package (empty for the default one), or the TypeScript file. */
  readonly group: string;
  readonly kind: (typeof typeKinds)[number];
  /** A TypeScript class is `public` if its file exports it, and otherwise `package`. */
  readonly access: Access;
  /** The name of the type it is declared in. */
  readonly outer?: string;
  /** `final` where no outsider can extend it: final, a record, an enum; in TypeScript, private constructors only. */
  readonly extension: 'open' | 'sealed' | 'final';
  /** For a sealed type, the names of the types that may extend it. */
  readonly permits: readonly string[];
  /** The nearest ancestor class that the learner did not write, unless it is Object, Enum or Record. */
  readonly libraryParent?: string;
  /** It is an exception or error class. */
  readonly throwable: boolean;
  /** Its own members, then those it inherits from the learner's other types and does not override. */
  readonly members: readonly Member[];
}

export interface Member extends Place {
  readonly kind: 'field' | 'method' | 'constructor' | 'getter' | 'setter';
  /** As written, so `#balance` keeps its `#`. A constructor has its type's simple name. */
  readonly name: string;
  /** Java: erased simple names (`long`, `List`, `int[]`; varargs as `int[]`). TypeScript: the types as printed. */
  readonly parameters: readonly string[];
  /** The field's or the result's type, short, for display. Empty for a constructor. */
  readonly type: string;
  readonly access: Access;
  readonly static: boolean;
  /** `final` in Java, `readonly` in TypeScript. */
  readonly final: boolean;
  /** Only the type checker guards it: TypeScript's `private` and `protected`, unlike `#`. */
  readonly soft: boolean;
  /**
   * `generated`: nobody wrote it (a default constructor, `values()`, a record's fields and accessors).
   * `standard`: written, but the language fixes its access (`toString`, `equals` and `hashCode` with their usual
   * signatures, an enum constant, a record's accessor written out).
   */
  readonly origin: 'written' | 'generated' | 'standard';
  /** The name of the type that declares it. */
  readonly declaredIn: string;
  /** The learner's types that its signature shows, type arguments and thrown types included. */
  readonly mentions: readonly string[];
}

export interface ModuleModel {
  readonly file: string;
  readonly exports: readonly Export[];
}

export interface Export {
  /** A Java package, or a TypeScript name (`default` for the default export). An `open module` opens `*`. */
  readonly name: string;
  /** `type`: erased, so it gives no access. `error`: a class that extends Error. `opens`: open to reflection. */
  readonly kind: 'value' | 'type' | 'error' | 'package' | 'opens';
  readonly line: number;
}
