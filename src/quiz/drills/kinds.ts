import type { LanguageId } from '../../engines/index.ts';

/** One cell of the modifier × location grid. */
export interface DrillKind {
  /** Such as `java/protected/subclass`. Progress is keyed by it, so it never changes. */
  readonly id: string;
  readonly language: LanguageId;
  readonly modifier: string;
  readonly location: string;
  /** It hints at a drill's answer, as does the topic, so neither is for showing before the answer is in. */
  readonly title: string;
  readonly topic: string;
}

export interface DrillGrid {
  /** From narrowest to widest. */
  readonly modifiers: readonly { readonly id: string; readonly title: string }[];
  /** From nearest to furthest. `short` heads a column, in at most 9 characters. */
  readonly locations: readonly { readonly id: string; readonly title: string; readonly short: string }[];
}

const grids = {
  java: {
    modifiers: [
      { id: 'private', title: 'private', topic: 'private' },
      { id: 'package', title: 'package-private', topic: 'package-private' },
      { id: 'protected', title: 'protected', topic: 'protected' },
      { id: 'public', title: 'public', topic: 'public' },
    ],
    locations: [
      { id: 'same-class', title: 'the same class', short: 'class' },
      { id: 'nested', title: 'a nested class', short: 'nested' },
      { id: 'same-package', title: 'the same package', short: 'package' },
      { id: 'subclass', title: 'a subclass elsewhere', short: 'subclass' },
      { id: 'sub-package', title: 'a sub-package', short: 'sub-pkg' },
      { id: 'unrelated', title: 'an unrelated class', short: 'unrelated' },
    ],
  },
  typescript: {
    modifiers: [
      { id: 'hash', title: '#private', topic: 'ts-modifiers' },
      { id: 'private', title: 'private', topic: 'ts-modifiers' },
      { id: 'protected', title: 'protected', topic: 'ts-modifiers' },
      { id: 'public', title: 'public', topic: 'ts-modifiers' },
    ],
    locations: [
      { id: 'same-class', title: 'the same class', short: 'class' },
      { id: 'subclass', title: 'a subclass', short: 'subclass' },
      { id: 'same-module', title: 'the same module', short: 'module' },
      { id: 'other-module', title: 'another module', short: 'elsewhere' },
    ],
  },
} as const;

export type ModifierId<L extends LanguageId> = (typeof grids)[L]['modifiers'][number]['id'];
export type LocationId<L extends LanguageId> = (typeof grids)[L]['locations'][number]['id'];

export function drillGrid(language: LanguageId): DrillGrid {
  return grids[language];
}

/** Row by row. */
export function drillKinds(language: LanguageId): readonly DrillKind[] {
  const { modifiers, locations } = grids[language];
  return modifiers.flatMap((modifier) =>
    locations.map((location) => ({
      id: `${language}/${modifier.id}/${location.id}`,
      language,
      modifier: modifier.id,
      location: location.id,
      title: `${modifier.title}, from ${location.title}`,
      topic: modifier.topic,
    })),
  );
}
