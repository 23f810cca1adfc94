/** `$1`, `$2` and `$3` stand for the quoted names in the compiler's message, in order. */
const explanations: readonly (readonly [codes: readonly (number | 'forgery')[], text: string])[] = [
  [[2341], '$1 is private, so only code inside $2 can use it. Go through what the class offers instead.'],
  [[2445], '$1 is protected, so only $2 and its subclasses can use it. Go through what the class offers instead.'],
  [[2446], '$1 is protected, so $2 may use it only on objects that are themselves a $2.'],
  [[18013], '$1 starts with #, so only code inside $2 can use it, even at run time.'],
  [[18016], 'A name that starts with # can be used only inside the class that declares it.'],
  [[2673], 'The constructor is private, so only $1 itself can use new. Look for a static method that makes one.'],
  [[2674], 'The constructor is protected, so only $1 and its subclasses can call it.'],
  [[2675], 'That class has a private constructor, which no subclass could call, so it cannot be extended.'],
  [[2540], '$1 can be read here but not assigned: it is readonly, or it has a getter and no setter.'],
  [[2542], 'This is a read-only view: you can look at its elements, but not replace them.'],
  [[2704], 'What is readonly cannot be deleted either.'],
  [[4104], 'A readonly array cannot stand in for one that may be changed. Make a copy, as in [...items].'],
  [[2588], '$1 is a const, so it keeps its first value.'],
  [[2632], '$1 is an import. Only the file that declares it can assign to it.'],
  [[2459], '$2 is not exported, so only its own file can use it.'],
  [[2305, 2724], 'That file exports nothing called $2. Check the spelling, and what the file offers.'],
  [[1192, 2613], 'That file has no default export. Put the name in braces: import { Name } from ...'],
  [[2614], 'That file has no export called $2. A default export is imported without braces.'],
  [[1362], '$1 is exported as a type only, so other files can name it but not call it or use new.'],
  [[2693], '$1 is only a type here. Types are gone when the program runs, so it cannot be used as a value.'],
  [[2307], "Nothing was found at $1. Import your own files as './name.js'; a kata uses no packages."],
  [[5097], "End the import in .js, as in './account.js', even though the file ends in .ts."],
  [[2339], '$2 has nothing called $1. Check the spelling: #name and name are different members.'],
  [[2551], '$2 has nothing called $1, but it has $3.'],
  [[2576], '$1 is static: it belongs to the class, not to an object. Write $3.'],
  [[2304, 2552], 'Nothing called $1 is declared here. Check the spelling, and that it is declared or imported.'],
  [[2662], '$1 is a static member, so it needs the class name in front: $2.'],
  [[2663], 'A member always needs "this." in front: write $2.'],
  [[2300], 'Two things here are called $1. A field and its getter need different names, such as #$1 and $1.'],
  [[18010], 'A name that starts with # is private already. Remove the word in front of it.'],
  [[18009], 'A parameter cannot start with #. Declare the field in the class, and assign it in the constructor.'],
  [[2564], '$1 never gets a value. Give it one where it is declared, or in the constructor.'],
  [[7006], 'Give $1 a type, as in "$1: number".'],
  [[7008], 'Give $1 a type or a first value.'],
  [[2355, 2366, 2378], 'Every way through this code must end in a return with a value, or in a throw.'],
  [[2531, 2532, 18047, 18048], 'The value may be missing. Check for that before you use it.'],
  [[2554], 'The call passes a different number of arguments than the declaration takes.'],
  [[6234], 'A getter is read like a field. Leave out the ().'],
  [[1054], 'A getter takes no parameters.'],
  [[1049], 'A setter takes exactly one parameter: the new value.'],
  [[1095], 'A setter has no return type. Remove it.'],
  [[2808], 'A getter cannot be more hidden than its setter.'],
  [[1029], 'Write modifiers in this order: private or protected, then static, then override, then readonly.'],
  [[1024], 'Only a field can be readonly. A getter with no setter is read-only already.'],
  [[2377, 17009], "A subclass's constructor must call super(...) before it uses this."],
  [[1068], 'Inside a class, write fields and methods without let, const or function. Check the braces above, too.'],
  [[1005], 'The compiler expected $1 here. Look for a missing bracket, comma or quote on this line or just above.'],
  [[1128], 'This is often one } too many, or one too few, further up.'],
  [[1002], 'A quote is opened on this line and never closed.'],
  [
    ['forgery'],
    'Looking alike is not enough: this type has a private member or a brand that only its own code can supply.',
  ],
];

const byCode = new Map(explanations.flatMap(([codes, text]) => codes.map((code) => [code, text] as const)));
const readOnlyCollection = /^(?:readonly |Readonly(?:Array|Map|Set)<)/;
const mutators = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

export function explain(code: number | 'forgery', message: string): string | undefined {
  const names = [...message.matchAll(/'([^']*)'/g)].map(([, name]) => name ?? '');
  const [member = '', holder = ''] = names;
  if (mutators.test(member) && readOnlyCollection.test(holder)) {
    return `This collection is read-only, so it has no ${member}.`;
  }
  return byCode.get(code)?.replace(/\$(\d)/g, (_, position) => names[Number(position) - 1] ?? 'it');
}
