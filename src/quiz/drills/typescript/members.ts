import { spaced } from '../listing.ts';
import { capitalised, variableFor } from '../spelling.ts';
import type { Vocabulary } from '../vocabularies.ts';
import type { TypeScriptUse } from './uses.ts';

export function memberName({ modifier, shape }: TypeScriptUse, words: Vocabulary): string {
  if (shape === 'constructor') return shape;
  const name = shape === 'method' ? words.method : shape === 'static-field' ? words.counter : words.field;
  return modifier === 'hash' ? `#${name}` : name;
}

export function declaration(use: TypeScriptUse, words: Vocabulary, blank?: string): string {
  const name = memberName(use, words);
  const keyword = blank ?? (use.modifier === 'private' || use.modifier === 'protected' ? use.modifier : '');
  switch (use.shape) {
    case 'field':
      return spaced(keyword, `${name} = 0;`);
    case 'parameter-property':
      return `constructor(${keyword || 'public'} ${name}: number) {}`;
    case 'method':
      return spaced(keyword, `${name}() { /* ... */ }`);
    case 'static-field':
      return spaced(keyword, `static ${name} = 0;`);
    case 'constructor':
      return spaced(keyword, `${name}() {}`);
  }
}

/** The type that a use goes through. */
export function receiverType({ route }: TypeScriptUse, words: Vocabulary): string {
  if (route === 'sibling') return words.sibling;
  return route === 'own-type' ? words.heir : words.owner;
}

/** A whole method or function on one line. Two uses of one member need different names, so they take turns. */
export function usage(use: TypeScriptUse, turn: 'first' | 'second', words: Vocabulary): string {
  const { shape, site } = use;
  const isInClass = site.location === 'same-class' || site.location === 'subclass';
  const define = (name: string, parameter: string, body: string) =>
    spaced(isInClass ? '' : 'function', `${name}(${parameter}) { ${body}; }`);

  if (shape === 'constructor')
    return spaced(isInClass ? 'static' : '', define('create', '', `return new ${words.owner}()`));
  const { parameter, target } = reach(use, words);
  if (shape === 'method')
    return define(turn === 'first' ? words.trigger : words.otherTrigger, parameter, `${target}()`);
  if (shape === 'static-field') return define('nextId', parameter, `return ${target} + 1`);
  if (turn === 'second') return define('reset', parameter, `${target} = 0`);
  return define(parameter ? `${words.field}Of` : `get${capitalised(words.field)}`, parameter, `return ${target}`);
}

function reach(use: TypeScriptUse, words: Vocabulary): { readonly parameter: string; readonly target: string } {
  const { shape, site, route } = use;
  const name = memberName(use, words);
  const type = receiverType(use, words);
  if (shape === 'static-field') return { parameter: '', target: `${type}.${name}` };
  if (route === 'this' || route === 'super') return { parameter: '', target: `${route}.${name}` };
  const isOwnType = route === 'own-type' || (route === 'owner' && site.location === 'same-class');
  const variable = isOwnType ? 'other' : variableFor(type);
  return {
    parameter: `${variable}: ${type}`,
    target: route === 'brackets' ? `${variable}['${name}']` : `${variable}.${name}`,
  };
}
