import { spaced } from '../listing.ts';
import { capitalised, variableFor } from '../spelling.ts';
import type { Vocabulary } from '../vocabularies.ts';
import { isInsideOwner, isThroughSibling, type JavaUse, type Shape } from './uses.ts';

export function memberName(shape: Shape, words: Vocabulary): string {
  switch (shape) {
    case 'field':
      return words.field;
    case 'method':
      return `${words.method}()`;
    case 'static-field':
      return words.counter;
    case 'static-method':
      return `${words.limit}()`;
    case 'constructor':
      return `${words.owner}()`;
    default:
      return words.part;
  }
}

export function declaration(shape: Shape, keyword: string, words: Vocabulary): string {
  const name = memberName(shape, words);
  const rest: Readonly<Record<Shape, string>> = {
    field: `int ${name};`,
    method: `void ${name} { /* ... */ }`,
    'static-field': `static int ${name};`,
    'static-method': `static int ${name} { return ${words.most}; }`,
    constructor: `${name} {}`,
    'nested-class': `static class ${name} {}`,
    'inner-class': `class ${name} {}`,
    'nested-class-with-public-constructor': `static class ${name} { public ${name}() {} }`,
  };
  return spaced(keyword, rest[shape]);
}

/** The type that a use goes through. */
export function receiverType(use: JavaUse, words: Vocabulary): string {
  if (isThroughSibling(use)) return words.sibling;
  if (use.route === 'super') return parentOf(use, words);
  return ['bare', 'this', 'own-type'].includes(use.route) && use.site.stands === 'subclass' ? words.heir : words.owner;
}

/** What a subclass extends. Outside the package, a hidden owner can only be extended by way of a public subclass. */
export function parentOf({ ownerAccess, site }: JavaUse, words: Vocabulary): string {
  return ownerAccess === 'package' && site.package !== 'home' ? words.sibling : words.owner;
}

/** A whole member on one line. Two uses of one member need different names, so there are two of each to take turns. */
export function usage(use: JavaUse, turn: 'first' | 'second', words: Vocabulary): string {
  const { shape, route, site } = use;
  const name = memberName(shape, words);
  const either = (first: string, second: string) => (turn === 'first' ? first : second);
  if (shape === 'constructor') return construction(use, words);
  if (route === 'new') {
    const type = isInsideOwner(site) ? name : `${words.owner}.${name}`;
    return `${type} ${variableFor(words.part)} = new ${type}();`;
  }

  const { parameter, prefix } = receiver(use, words);
  const target = prefix + name;
  const field = capitalised(words.field);
  switch (shape) {
    case 'field':
      return either(
        `int ${parameter ? `${words.field}Of` : `get${field}`}(${parameter}) { return ${target}; }`,
        `void reset(${parameter}) { ${target} = 0; }`,
      );
    case 'method':
      return `void ${either(words.trigger, words.otherTrigger)}(${parameter}) { ${target}; }`;
    case 'static-field':
      return either(
        `int nextId(${parameter}) { return ${target} + 1; }`,
        `void recount(${parameter}) { ${target} = 0; }`,
      );
    case 'static-method':
      return either(
        `boolean allows(int n) { return n <= ${target}; }`,
        `int spare(int used) { return ${target} - used; }`,
      );
    default:
      return `${target} ${either('first', 'last')}${name};`;
  }
}

function construction({ route, site }: JavaUse, { owner, heir }: Vocabulary): string {
  if (route === 'super') return `${heir}() { super(); }`;
  if (route === 'anonymous') return `${owner} stub() { return new ${owner}() {}; }`;
  return spaced(site.stands === 'as-owner' ? 'static' : '', `${owner} create() { return new ${owner}(); }`);
}

function receiver(use: JavaUse, words: Vocabulary): { readonly parameter: string; readonly prefix: string } {
  const { route, shape } = use;
  if (route === 'bare') return { parameter: '', prefix: '' };
  if (route === 'this' || route === 'super') return { parameter: '', prefix: `${route}.` };
  if (route === 'outer-this') return { parameter: '', prefix: `${words.owner}.this.` };
  if (route === 'returned') return { parameter: '', prefix: `${words.neighbour}.next${words.owner}().` };
  const type = receiverType(use, words);
  if (shape !== 'field' && shape !== 'method' && route !== 'object') return { parameter: '', prefix: `${type}.` };
  const variable = type === words[use.site.name] ? 'other' : variableFor(type);
  return { parameter: `${type} ${variable}`, prefix: `${variable}.` };
}
