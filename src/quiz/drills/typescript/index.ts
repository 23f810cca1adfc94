import type { Dialect } from '../dialect.ts';
import { code } from '../spelling.ts';
import { memberName, receiverType } from './members.ts';
import { writeProgram } from './program.ts';
import { type Nouns, ruleFor } from './rules.ts';
import { allUses, neighbour, routesFrom, type Site, sites, type TypeScriptUse } from './uses.ts';

export const typescript: Dialect<TypeScriptUse, Nouns> = {
  // `#` is part of a name, so it cannot fill a blank.
  ladder: (['private', 'protected', 'public'] as const).map((modifier) => ({
    modifier,
    title: modifier,
    keyword: modifier,
  })),
  uses: allUses,
  location: ({ site }) => site.location,
  rule: ruleFor,
  write: writeProgram,

  nouns: (use, words) => ({
    member:
      use.shape === 'constructor'
        ? 'the constructor'
        : code(memberName(use, words) + (use.shape === 'method' ? '()' : '')),
    owner: code(words.owner),
    heir: code(words.heir),
    receiver: code(receiverType(use, words)),
  }),

  // Brackets take no room, but a question about the narrowest modifier should not teach a way around it.
  isPlain: ({ route }) => route !== 'sibling' && route !== 'brackets',

  areTwins: (one, other) => one.site === other.site && one.shape === other.shape && one.route !== other.route,

  controls({ shape: taken, site }) {
    const shape = taken === 'method' ? 'field' : 'method';
    const from = (at: Site) => ({ shape, site: at, route: at.routes.includes('this') ? 'this' : 'owner' }) as const;
    return [
      { ...from(site), modifier: 'public' },
      { ...from(site.location === 'same-class' ? neighbour : site), modifier: 'private' },
    ];
  },

  rivals: (use) =>
    sites.flatMap((site) => {
      const [route] = routesFrom(site, use.shape);
      return route && site.location !== use.site.location ? [{ ...use, site, route }] : [];
    }),

  // Extending a class whose constructor is private is an error already, and what follows it is error recovery.
  fit: (uses) =>
    uses.every(
      (use) =>
        !(use.shape === 'constructor' && use.modifier === 'private' && use.site.location === 'subclass') ||
        (use.route === 'extends' && uses.every((other) => other === use || other.site !== use.site)),
    ),
};
