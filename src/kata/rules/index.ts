import type { ClassModel, Member, TypeModel } from '../../engines/index.ts';
import type { Rules } from '../../pack/index.ts';
import { type Check, failed } from '../verdict.ts';
import { type Aspect, breachBy, type Code, typeNamed } from './aspect.ts';
import { memberAspects } from './member-rules.ts';
import { exportAspects, packageAspects, typeAspects } from './type-rules.ts';

export { signatureOf } from './signature.ts';

export interface RuleReport {
  readonly checks: readonly Check[];
  readonly tooOpen: ReadonlySet<Member | TypeModel>;
  /** Types that the rules name and the learner's code lacks. */
  readonly missing: readonly string[];
}

/** `solution` is asked for only in the rare case that needs it, as it costs a compile. */
export async function checkRules(kata: Rules, code: Code, solution: () => Promise<ClassModel>): Promise<RuleReport> {
  const missing = Object.keys(kata.rules).filter((name) => !typeNamed(code.model, name));
  const aspects = missing.map((name) => absence(name, kata, code.model));
  for (const [name, rule] of Object.entries(kata.rules)) {
    for (const type of code.model.types.filter((each) => each.name === name)) {
      if (type.libraryParent && !type.throwable) aspects.push(...libraryParent(type, await solution()));
      aspects.push(...memberAspects(type, rule, code), ...typeAspects(type, rule, kata.rules, code));
    }
  }
  aspects.push(...packageAspects(kata, code), ...exportAspects(kata, code));
  const checks = aspects.flatMap(({ name, breaches }): Check[] =>
    breaches.length === 0
      ? [{ stage: 'rules', name, status: 'pass' }]
      : breaches.map(({ message, place }) => failed('rules', name, message, place)),
  );
  const culprits = aspects.flatMap(({ breaches }) => breaches.flatMap(({ culprit }) => culprit ?? []));
  return { checks, tooOpen: new Set(culprits), missing };
}

function absence(name: string, { rules }: Rules, { types }: ClassModel): Aspect {
  const strays = types.filter((type) => !Object.hasOwn(rules, type.name));
  const simpleName = name.slice(name.lastIndexOf('.') + 1);
  const namesake = strays.find((type) => type.simpleName.toLowerCase() === simpleName.toLowerCase());
  const message = namesake
    ? `The checks look for ${name}, but yours is ${namesake.name}. Give it that name, in that place.`
    : `The checks look for ${name}, and your code has no such type. Write it, or give it its name back.`;
  return { name: `${name} exists`, breaches: [{ message, place: namesake }] };
}

function libraryParent(type: TypeModel, solution: ClassModel): Aspect[] {
  if (typeNamed(solution, type.name)?.libraryParent === type.libraryParent) return [];
  const harm = `${type.simpleName} extends ${type.libraryParent}, so outsiders can call every public method of that too.`;
  const breach = breachBy(type, `${harm} Keep one in a private field instead.`);
  return [{ name: `${type.simpleName} inherits no way in`, breaches: [breach] }];
}
