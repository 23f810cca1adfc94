import type { LocationId, ModifierId } from '../kinds.ts';
import type { Vocabulary } from '../vocabularies.ts';

export type Modifier = ModifierId<'java'>;

export type Shape =
  | 'field'
  | 'method'
  | 'static-field'
  | 'static-method'
  | 'constructor'
  | 'nested-class'
  | 'inner-class'
  | 'nested-class-with-public-constructor';

/** How a use gets at its member. For a static member or a type, a receiver is the name of a class. */
export type Route =
  | 'bare'
  | 'this'
  | 'outer-this'
  | 'super'
  /** Through the class that declares the member. */
  | 'owner'
  /** Through the subclass that the use stands in. */
  | 'own-type'
  /** Through another subclass, in the owner's package or out of it. */
  | 'home-sibling'
  | 'away-sibling'
  /** Through what a method returns, so that the owner is never named. */
  | 'returned'
  /** A static member, through an object. */
  | 'object'
  | 'new'
  | 'anonymous';

/** The class that a use stands in. */
export interface Site {
  readonly location: LocationId<'java'>;
  readonly name: 'owner' | 'helper' | 'neighbour' | 'heir' | 'stranger';
  readonly package: 'home' | 'annex' | 'away';
  readonly stands: 'as-owner' | 'inner' | 'static-nested' | 'same-file' | 'own-file' | 'subclass';
  readonly routes: readonly Route[];
}

export interface JavaUse {
  readonly modifier: Modifier;
  readonly shape: Shape;
  readonly ownerAccess: 'public' | 'package';
  readonly site: Site;
  readonly route: Route;
}

const siblings = ['home-sibling', 'away-sibling'] as const;
const inherited = ['bare', 'this', 'super', 'own-type', 'owner', 'new'] as const;

export const neighbour: Site = {
  location: 'same-package',
  name: 'neighbour',
  package: 'home',
  stands: 'own-file',
  routes: ['owner', 'new', ...siblings],
};

export const sites: readonly Site[] = [
  {
    location: 'same-class',
    name: 'owner',
    package: 'home',
    stands: 'as-owner',
    routes: ['bare', 'this', 'owner', 'new', ...siblings],
  },
  {
    location: 'nested',
    name: 'helper',
    package: 'home',
    stands: 'inner',
    routes: ['bare', 'outer-this', 'owner', 'new'],
  },
  {
    location: 'nested',
    name: 'helper',
    package: 'home',
    stands: 'static-nested',
    routes: ['owner', 'new', ...siblings],
  },
  neighbour,
  { ...neighbour, stands: 'same-file', routes: ['owner', 'new'] },
  { location: 'same-package', name: 'heir', package: 'home', stands: 'subclass', routes: inherited },
  {
    location: 'subclass',
    name: 'heir',
    package: 'away',
    stands: 'subclass',
    routes: [...inherited, ...siblings, 'object', 'anonymous'],
  },
  {
    location: 'sub-package',
    name: 'stranger',
    package: 'annex',
    stands: 'own-file',
    routes: ['owner', 'new', 'home-sibling', 'returned'],
  },
  {
    location: 'unrelated',
    name: 'stranger',
    package: 'away',
    stands: 'own-file',
    routes: ['owner', 'new', ...siblings, 'returned'],
  },
];

const byName = ['bare', 'owner', 'own-type', ...siblings] as const;
const byObject = [...byName, 'this', 'outer-this', 'super', 'returned'] as const;

const routesTo: Readonly<Record<Shape, readonly Route[]>> = {
  field: byObject,
  method: byObject,
  'static-field': [...byName, 'object'],
  'static-method': byName,
  constructor: ['super', 'new', 'anonymous'] as const,
  'nested-class': [...byName, 'new'],
  'inner-class': ['bare', 'owner'],
  'nested-class-with-public-constructor': ['new'],
};

export function routesFrom(site: Site, shape: Shape): readonly Route[] {
  return site.routes.filter((route) => routesTo[shape].includes(route));
}

export function allUses(modifiers: readonly Modifier[]): readonly JavaUse[] {
  const shapes = Object.keys(routesTo) as Shape[];
  return modifiers
    .flatMap((modifier) => shapes.flatMap((shape) => sites.map((site) => ({ modifier, shape, site }))))
    .flatMap((use) => routesFrom(use.site, use.shape).map((route) => ({ ...use, route })))
    .flatMap((use): JavaUse[] => [
      { ...use, ownerAccess: 'public' },
      ...(mayHideOwner(use) ? [{ ...use, ownerAccess: 'package' } as const] : []),
    ]);
}

/**
 * Outside its package a hidden class decides the matter alone, whatever the member's modifier, so there it is a
 * question about `public` only. Nothing there can extend it directly.
 */
function mayHideOwner({ modifier, shape, site, route }: Omit<JavaUse, 'ownerAccess'>): boolean {
  if (route === 'away-sibling') return false;
  if (site.package === 'home') return true;
  return modifier === 'public' && !(site.stands === 'subclass' && shape === 'constructor');
}

export function isInsideOwner({ location }: Site): boolean {
  return location === 'same-class' || location === 'nested';
}

export function isThroughSibling({ route }: JavaUse): boolean {
  return route === 'home-sibling' || route === 'away-sibling';
}

export function isInstanceMember({ shape }: JavaUse): boolean {
  return shape === 'field' || shape === 'method';
}

export function packageName(where: Site['package'], words: Vocabulary): string {
  return where === 'annex' ? `${words.home}.${words.annex}` : words[where];
}
