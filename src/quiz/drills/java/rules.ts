import type { Rule } from '../dialect.ts';
import { isInsideOwner, isInstanceMember, isThroughSibling, type JavaUse } from './uses.ts';

/** Each is Markdown. */
export interface Nouns {
  readonly member: string;
  readonly owner: string;
  readonly home: string;
  /** The class that the use stands in, and its package. */
  readonly user: string;
  readonly there: string;
  /** The type that the use goes through. */
  readonly receiver: string;
}

type JavaRule = Rule<Nouns>;
type Reason = JavaRule['reason'];

const statements = {
  private:
    '**Private is per top-level class.** All code inside that class gets in, on any object, and no other code does.',
  privateNotInherited:
    '**Private members are not inherited.** They cannot be reached through a subclass type, even by their own class.',
  package: '**No modifier means package-private.** Every class in the same package gets in, and no other does.',
  packageNotInherited:
    '**Package-private members are not inherited across packages.** A subclass in another package does not have them.',
  subPackage: '**A sub-package is a different package.** A name that starts the same way grants no access.',
  protected: '**Protected is the package plus subclasses.** The whole package gets in; outside it, only subclasses do.',
  receiver:
    '**The protected receiver rule.** In another package, a subclass may use a protected instance member only ' +
    'through `this`, `super`, or a reference of its own type or below.',
  noReceiver:
    '**The protected receiver rule is for instance members only.** A subclass may reach a protected static member ' +
    'or nested type through the parent, itself or a sibling.',
  constructor:
    '**A protected constructor is for building subclasses.** From another package, `super()` and an anonymous ' +
    'subclass may call it, but a plain `new` may not.',
  nestedConstructor:
    '**A constructor has access of its own.** A default one takes that of its class. Extending the outer class ' +
    'opens a protected nested class, but not a protected constructor in it.',
  public: '**Public is as wide as its class.** Any code that can access the class can use its public members.',
  hiddenClass:
    '**A public member needs an accessible class.** Other packages can neither name a package-private class, even ' +
    'after `import` with `*`, nor use a value of that type to reach its members.',
  publicInherited:
    '**A public subclass passes on public members.** They can be used through it, even if the parent is hidden.',
} as const;

function rule(verdict: JavaRule['verdict']) {
  return (statement: keyof typeof statements, reason: Reason, misconception?: string): JavaRule => ({
    verdict,
    statement: statements[statement],
    reason,
    misconception,
  });
}
const allowed = rule('allowed');
const refused = rule('refused');

/** The rule that decides a use: sections 6.6 and 8.2 of the Java Language Specification. */
export function ruleFor(use: JavaUse): JavaRule {
  if (isOwnerHidden(use) && ['owner', 'returned', 'object', 'new'].includes(use.route)) {
    return refused(
      'hiddenClass',
      (n) => `the type ${n.owner} is not public, so from outside ${n.home} nothing can be reached through it`,
      'public-member-hidden-class',
    );
  }
  return { private: privateRule, package: packageRule, protected: protectedRule, public: publicRule }[use.modifier](
    use,
  );
}

function isOwnerHidden({ ownerAccess, site }: JavaUse): boolean {
  return ownerAccess === 'package' && site.package !== 'home';
}

function privateRule(use: JavaUse): JavaRule {
  const { site, route } = use;
  if (!isInsideOwner(site))
    return refused('private', (n) => `${n.member} is private to ${n.owner}, and ${excuse(use, n)}`);
  if (isThroughSibling(use)) {
    return refused('privateNotInherited', (n) => `the subclass ${n.receiver} does not inherit the private ${n.member}`);
  }
  const onAnotherObject = route === 'owner' && isInstanceMember(use);
  if (site.location === 'nested') {
    return allowed(
      'private',
      (n) => `${n.user} is nested in ${n.owner}, so it shares its private members`,
      'private-per-object',
    );
  }
  return onAnotherObject
    ? allowed('private', (n) => `code in ${n.owner} may use ${n.member} on any ${n.owner}`, 'private-per-object')
    : allowed('private', inOwnClass);
}

/** Why the tie that an outsider has to the owner is not enough for `private`. */
function excuse({ site }: JavaUse, { user }: Nouns): string {
  if (site.stands === 'subclass') return `being a subclass does not let ${user} in`;
  if (site.stands === 'same-file') return `sharing its file does not let ${user} in`;
  return site.package === 'home' ? `sharing its package does not let ${user} in` : `${user} is outside that class`;
}

function packageRule({ site, route }: JavaUse): JavaRule {
  if (site.package === 'annex') {
    return refused(
      'subPackage',
      (n) => `${n.member} is package-private in ${n.home}, and ${n.there} is another package`,
      'subpackage-is-inside',
    );
  }
  if (site.package === 'away') {
    const who = site.stands === 'subclass' ? 'though a subclass, ' : '';
    return refused(
      'package',
      (n) => `${n.member} is package-private in ${n.home}, and ${who}${n.user} is in ${n.there}`,
      'default-is-public',
    );
  }
  if (route === 'away-sibling') {
    return refused(
      'packageNotInherited',
      (n) => `${n.receiver} is outside ${n.home}, so it does not inherit the package-private ${n.member}`,
    );
  }
  return allowed(
    'package',
    (n) => `${n.member} is open to all of package ${n.home}, and ${n.user} is in it`,
    isInsideOwner(site) ? undefined : 'default-is-private',
  );
}

function protectedRule(use: JavaUse): JavaRule {
  const { site } = use;
  if (site.package === 'home') {
    return allowed(
      'protected',
      site.stands === 'as-owner'
        ? inOwnClass
        : (n) => `protected opens ${n.member} to all of package ${n.home}, and ${n.user} is in it`,
      isInsideOwner(site) || site.stands === 'subclass' ? undefined : 'protected-subclasses-only',
    );
  }
  if (site.stands === 'subclass') return subclassRule(use);
  const reason: Reason = (n) =>
    `${n.member} is protected, and ${n.user} is neither a subclass nor in package ${n.home}`;
  return site.package === 'annex'
    ? refused('subPackage', reason, 'subpackage-is-inside')
    : refused('protected', reason, 'import-grants-access');
}

/** A protected member, from a subclass in another package. */
function subclassRule(use: JavaUse): JavaRule {
  const { shape, route } = use;
  if (shape === 'constructor') {
    if (route === 'new')
      return refused(
        'constructor',
        (n) => `it makes a plain ${n.owner} with a protected constructor, from outside ${n.home}`,
      );
    return route === 'super'
      ? allowed('constructor', (n) => `\`super()\` runs ${n.member} to build the subclass ${n.user}`)
      : allowed('constructor', (n) => `the braces make an anonymous subclass, which may call ${n.member}`);
  }
  if (route === 'new') {
    return shape === 'nested-class'
      ? refused(
          'nestedConstructor',
          (n) => `the default constructor of ${n.member} is protected too, and ${n.user} is outside ${n.home}`,
        )
      : allowed(
          'nestedConstructor',
          (n) => `as a subclass, ${n.user} may name ${n.member}, whose constructor is public`,
        );
  }
  if (!isInstanceMember(use)) {
    const what = shape.startsWith('static') ? 'static' : 'a type';
    return allowed('noReceiver', (n) => `${n.user} is a subclass, and ${n.member} is ${what}, so that is enough`);
  }
  if (route === 'owner' || isThroughSibling(use)) {
    return refused(
      'receiver',
      (n) =>
        `outside ${n.home}, ${n.user} may use the protected ${n.member} only through its own type, not through ${n.receiver}`,
      'protected-any-reference',
    );
  }
  const object = route === 'own-type' ? 'an object of its own type' : 'itself';
  return allowed('receiver', (n) => `${n.user} is a subclass, and uses the protected ${n.member} on ${object}`);
}

function publicRule(use: JavaUse): JavaRule {
  if (isOwnerHidden(use)) {
    return allowed(
      'publicInherited',
      (n) =>
        `${n.member} is public, and is reached through ${n.receiver}, which inherits it, not through the hidden ${n.owner}`,
    );
  }
  return allowed('public', (n) =>
    use.ownerAccess === 'public'
      ? `${n.member} is public, and so is ${n.owner}`
      : `${n.member} is public, and ${n.owner}, though not public, is open to its own package`,
  );
}

function inOwnClass({ member, owner }: Nouns): string {
  return `${owner} declares ${member}, and may always use it`;
}
