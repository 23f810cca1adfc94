import type T from 'typescript';
import type { Diagnostic } from '../../engine.ts';
import type { Compilation } from './compilation.ts';
import { forgedBrand } from './forgery.ts';

type Refusal = NonNullable<Diagnostic['refusal']>;

const refusals: Readonly<Record<number, Refusal>> = {
  1362: 'inaccessible', // exported as a type only
  2341: 'inaccessible', // private
  2445: 'inaccessible', // protected
  2446: 'inaccessible', // protected, through another class's instance
  2459: 'inaccessible', // not exported
  2460: 'inaccessible', // exported under another name
  2673: 'inaccessible', // private constructor
  2674: 'inaccessible', // protected constructor
  4105: 'inaccessible', // private or protected, through a type parameter
  18013: 'inaccessible', // #private
  18014: 'inaccessible', // #private, shadowed
  18016: 'inaccessible', // #private, outside any class
  2540: 'read-only', // readonly, or a getter alone
  2542: 'read-only', // readonly index signature
  2588: 'read-only', // const
  2628: 'read-only', // enum
  2629: 'read-only', // class
  2630: 'read-only', // function
  2631: 'read-only', // namespace
  2632: 'read-only', // import
  2704: 'read-only', // delete
  2803: 'read-only', // #private method
  4104: 'read-only', // readonly array as a mutable one
  2507: 'final', // extends what is no class
  2675: 'final', // extends a class with a private constructor
  2689: 'final', // extends an interface
  1192: 'gone', // default export
  2305: 'gone', // export
  2307: 'gone', // module
  2339: 'gone', // property
  2351: 'gone', // constructor
  2551: 'gone', // property, with a near match
  2576: 'gone', // instance property, with a static match
  2613: 'gone', // default export, with a named match
  2614: 'gone', // named export, with a default match
  2693: 'gone', // value, where only a type has the name
  2694: 'gone', // member of a namespace
  2724: 'gone', // export, with a near match
  4113: 'gone', // overridden member
  4117: 'gone', // overridden member, with a near match
};

const badIndex = 7053;
const missingProperty = 2339;
const mismatches = new Set([1360, 2322, 2345, 2352, 2353, 2415, 2420, 2561, 2719, 2720, 2739, 2740, 2741, 2769]);

/** Whether an error means that encapsulation held. For a forged value, `brand` is the declaration that gave it away. */
export function refusalOf(error: T.Diagnostic, compilation: Compilation): { refusal?: Refusal; brand?: T.Node } {
  if (mismatches.has(error.code)) {
    const brand = forgedBrand(error, compilation);
    return brand ? { refusal: 'inaccessible', brand } : {};
  }
  const cause = typeof error.messageText === 'string' ? undefined : error.messageText.next?.[0];
  return { refusal: error.code === badIndex && cause?.code === missingProperty ? 'gone' : refusals[error.code] };
}
