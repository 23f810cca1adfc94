import type { Rule } from '../dialect.ts';
import type { TypeScriptUse } from './uses.ts';

/** Each is Markdown. */
export interface Nouns {
  readonly member: string;
  readonly owner: string;
  readonly heir: string;
  /** The type that the use goes through. */
  readonly receiver: string;
}

const statements = {
  hash:
    '**A `#` name exists only inside its class.** Code there may use it on any instance. No subclass, module ' +
    'or pair of brackets reaches it.',
  private:
    '**Private is per class.** Code in the class body gets in, on any instance. Subclasses and the module do not.',
  protected: '**Protected is the class plus subclasses.** Which module the code is in makes no difference.',
  receiver:
    '**The protected receiver rule.** A subclass may use a protected instance member only through `this`, ' +
    '`super`, or a reference of its own type or below.',
  brackets:
    '**Brackets get past `private` and `protected`.** The compiler checks those only after a dot, and they are gone ' +
    'at run time. A `#` name has no such gap.',
  privateConstructor:
    '**A private constructor closes the class.** Code outside it can neither call `new` nor extend it.',
  public: '**Members are public unless marked.** Any code that has the object, or the class, may use them.',
} as const;

function rule(verdict: Rule<Nouns>['verdict']) {
  return (statement: keyof typeof statements, reason: Rule<Nouns>['reason'], misconception?: string): Rule<Nouns> => ({
    verdict,
    statement: statements[statement],
    reason,
    misconception,
  });
}
const allowed = rule('allowed');
const refused = rule('refused');

export function ruleFor(use: TypeScriptUse): Rule<Nouns> {
  const { modifier, shape, site, route } = use;
  if (modifier === 'public') return allowed('public', (n) => `${n.member} is public`);
  if (site.location === 'same-class') {
    return (route === 'owner' || route === 'sibling') && shape !== 'static-field'
      ? allowed(
          modifier,
          (n) => `code in ${n.owner} may use ${n.member} on any ${n.receiver}`,
          modifier === 'protected' ? undefined : 'private-per-object',
        )
      : allowed(modifier, (n) => `${n.owner} declares ${n.member}, and may always use it`);
  }
  if (route === 'brackets') {
    return modifier === 'hash'
      ? refused('hash', (n) => `${n.member} is not a property, so no string in brackets names it`)
      : allowed(
          'brackets',
          (n) => `${n.member} is ${modifier}, but the compiler lets brackets through`,
          'ts-private-at-runtime',
        );
  }
  if (modifier === 'protected') return protectedRule(use);
  return refused(
    shape === 'constructor' ? 'privateConstructor' : modifier,
    (n) => `${n.member} is private to ${n.owner}, and ${excuse(use, n)}`,
  );
}

/** Why the tie that an outsider has to the owner is not enough. */
function excuse({ site, route }: TypeScriptUse, { heir }: Nouns): string {
  if (route === 'extends') return 'a subclass would have to call it';
  if (site.location === 'subclass') return `being a subclass does not let ${heir} in`;
  return site.module === 'home' ? 'sharing its module is not enough' : 'importing the class does not open it';
}

function protectedRule({ shape, site, route }: TypeScriptUse): Rule<Nouns> {
  if (site.location !== 'subclass') {
    return refused(
      'protected',
      (n) => `${n.member} is protected, so code outside ${n.owner} and its subclasses is kept out`,
      site.module === 'home' ? 'ts-protected-includes-module' : 'import-grants-access',
    );
  }
  if (shape === 'constructor' || shape === 'static-field') {
    return allowed('protected', (n) => `${n.member} is protected, so the subclass ${n.heir} may use it`);
  }
  if (route === 'owner' || route === 'sibling') {
    return refused(
      'receiver',
      (n) => `${n.heir} may use the protected ${n.member} only through its own type, not through ${n.receiver}`,
      'protected-any-reference',
    );
  }
  const object = route === 'own-type' ? 'an object of its own type' : 'itself';
  return allowed('receiver', (n) => `${n.heir} is a subclass, and uses the protected ${n.member} on ${object}`);
}
