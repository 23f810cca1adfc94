import type { LocationId, ModifierId } from '../kinds.ts';

export type Modifier = ModifierId<'typescript'>;

export type Shape = 'field' | 'parameter-property' | 'method' | 'static-field' | 'constructor';

/** How a use gets at its member. For a static member, a receiver is the name of a class. */
export type Route =
  | 'this'
  | 'super'
  /** Through the class that declares the member. */
  | 'owner'
  /** Through the subclass that the use stands in. */
  | 'own-type'
  /** Through another subclass. */
  | 'sibling'
  /** As `account['balance']`. */
  | 'brackets'
  | 'new'
  | 'extends';

export interface Site {
  readonly location: LocationId<'typescript'>;
  readonly module: 'home' | 'away';
  readonly routes: readonly Route[];
}

export interface TypeScriptUse {
  readonly modifier: Modifier;
  readonly shape: Shape;
  readonly site: Site;
  readonly route: Route;
}

const inherited = ['this', 'super', 'own-type', 'owner', 'sibling', 'extends', 'new'] as const;

export const neighbour: Site = {
  location: 'same-module',
  module: 'home',
  routes: ['owner', 'sibling', 'brackets', 'new'],
};

export const sites: readonly Site[] = [
  { location: 'same-class', module: 'home', routes: ['this', 'owner', 'sibling', 'new'] },
  { location: 'subclass', module: 'home', routes: inherited },
  { location: 'subclass', module: 'away', routes: inherited },
  neighbour,
  { ...neighbour, location: 'other-module', module: 'away' },
];

const byObject = ['this', 'own-type', 'owner', 'sibling', 'brackets'] as const;

const routesTo: Readonly<Record<Shape, readonly Route[]>> = {
  field: byObject,
  'parameter-property': byObject,
  method: [...byObject, 'super'],
  'static-field': ['owner'],
  constructor: ['extends', 'new'] as const,
};

export function routesFrom(site: Site, shape: Shape): readonly Route[] {
  return site.routes.filter((route) => routesTo[shape].includes(route));
}

export function allUses(): readonly TypeScriptUse[] {
  const shapes = Object.keys(routesTo) as Shape[];
  return (['hash', 'private', 'protected', 'public'] as const)
    .flatMap((modifier) => shapes.flatMap((shape) => sites.map((site) => ({ modifier, shape, site }))))
    .flatMap((use) => routesFrom(use.site, use.shape).map((route) => ({ ...use, route })))
    .filter(canBeWritten);
}

/** The grammar has no place for `#` on a constructor or a parameter, or after `super`. */
function canBeWritten({ modifier, shape, route }: TypeScriptUse): boolean {
  return modifier !== 'hash' || (shape !== 'constructor' && shape !== 'parameter-property' && route !== 'super');
}
