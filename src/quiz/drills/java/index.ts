import type { Dialect, Rung } from '../dialect.ts';
import { spaced } from '../listing.ts';
import { code } from '../spelling.ts';
import { memberName, receiverType } from './members.ts';
import { writeProgram } from './program.ts';
import { type Nouns, ruleFor } from './rules.ts';
import {
  allUses,
  isInsideOwner,
  isThroughSibling,
  type JavaUse,
  neighbour,
  packageName,
  routesFrom,
  type Site,
  sites,
} from './uses.ts';

const ladder: readonly Rung<JavaUse>[] = [
  { modifier: 'private', title: 'private', keyword: 'private' },
  { modifier: 'package', title: 'package-private', keyword: '' },
  { modifier: 'protected', title: 'protected', keyword: 'protected' },
  { modifier: 'public', title: 'public', keyword: 'public' },
];

export const java: Dialect<JavaUse, Nouns> = {
  ladder,
  uses: () => allUses(ladder.map(({ modifier }) => modifier)),
  location: ({ site }) => site.location,
  rule: ruleFor,
  write: writeProgram,

  nouns: (use, words) => ({
    member: spaced(use.shape === 'constructor' ? 'the constructor' : '', code(memberName(use.shape, words))),
    owner: code(words.owner),
    home: code(words.home),
    user: code(words[use.site.name]),
    there: code(packageName(use.site.package, words)),
    receiver: code(receiverType(use, words)),
  }),

  isPlain: (use) => use.ownerAccess === 'public' && !isThroughSibling(use) && use.route !== 'returned',

  areTwins: (one, other) =>
    one.site === other.site &&
    one.shape === other.shape &&
    one.ownerAccess === other.ownerAccess &&
    // Within its package a hidden owner changes nothing, which one line is enough to show.
    (one.ownerAccess === 'public' || one.site.package !== 'home') &&
    routeFamily(one) !== routeFamily(other),

  controls({ shape: taken, site, ownerAccess }) {
    const shape = taken === 'field' ? 'method' : 'field';
    const from = (at: Site) =>
      ({ shape, ownerAccess, site: at, route: at.routes.includes('bare') ? 'bare' : 'owner' }) as const;
    return [
      { ...from(site), modifier: 'public' },
      { ...from(isInsideOwner(site) ? neighbour : site), modifier: 'private' },
    ];
  },

  rivals: (use) =>
    sites
      .filter((site) => site.name !== use.site.name)
      .flatMap((site) =>
        routesFrom(site, use.shape)
          .filter((route, index) => index === 0 || route === 'owner' || route === 'new')
          .map((route) => ({ ...use, site, route })),
      ),

  fit: (uses) => uses.every((use) => hasConstructor(use, uses)),
};

/** Routes of one family are too alike to set side by side, or would need too many classes between them. */
function routeFamily(use: JavaUse): string {
  if (['bare', 'this', 'outer-this', 'super'].includes(use.route)) return 'itself';
  return isThroughSibling(use) || use.route === 'returned' ? 'third class' : use.route;
}

/** A subclass that declares no constructor gets one that calls `super()`, which could be refused out of sight. */
function hasConstructor(use: JavaUse, uses: readonly JavaUse[]): boolean {
  if (use.shape !== 'constructor' || use.site.stands !== 'subclass') return true;
  const isDeclared = uses.some(
    ({ site, shape, route }) => site === use.site && shape === use.shape && route === 'super',
  );
  return isDeclared || ruleFor({ ...use, route: 'super' }).verdict === 'allowed';
}
