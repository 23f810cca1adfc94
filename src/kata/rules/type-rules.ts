import { type Access, isWider, type ModuleModel, type TypeModel } from '../../engines/index.ts';
import type { Rules, TypeRule } from '../../pack/index.ts';
import { series } from '../../platform/english.ts';
import { type Aspect, accessWord, type Breach, breachBy, type Code, typeNamed } from './aspect.ts';

/** What a rule demands of a type as a whole. */
export function typeAspects(type: TypeModel, rule: TypeRule, rules: Rules['rules'], code: Code): Aspect[] {
  const { simpleName } = type;
  const aspects: Aspect[] = [];
  const demand = (name: string, holds: boolean, otherwise: string): void => {
    aspects.push({ name, breaches: holds ? [] : [breachBy(type, otherwise)] });
  };
  if (rule.access && rule.access !== 'public') {
    aspects.push({ name: `${simpleName} is hidden`, breaches: tooVisible(type, rule.access, code) });
  }
  if (rule.kind) {
    const wanted = withArticle(rule.kind);
    const found = `${simpleName} is ${withArticle(type.kind)}.`;
    demand(`${simpleName} is ${wanted}`, type.kind === rule.kind, `${found} Here it must be ${wanted}.`);
  }
  if (rule.final) {
    const harm = `${simpleName} can be extended, and a subclass could break its promises.`;
    demand(`${simpleName} cannot be extended`, type.extension === 'final', `${harm} ${code.language.finalAdvice}`);
  }
  if (rule.sealed) {
    aspects.push({ name: `${simpleName} decides who may extend it`, breaches: unsealed(type, rule.sealed, code) });
  }
  const nested = code.model.types
    .filter((inner) => inner.outer === type.name && !Object.hasOwn(rules, inner.name) && !isPlainException(inner))
    .flatMap((inner) => tooVisible(inner, 'private', code));
  // Listed only when broken, as most types nest nothing.
  if (nested.length > 0) aspects.push({ name: `${simpleName} hides its nested types`, breaches: nested });
  return aspects;
}

export function packageAspects({ packages, rules }: Rules, code: Code): Aspect[] {
  return Object.entries(packages).map(([group, bound]) => ({
    name: `${group} shows only the types it should`,
    breaches: code.model.types
      .filter((type) => type.group === group && !type.outer && !Object.hasOwn(rules, type.name))
      .filter((type) => !isPlainException(type))
      .flatMap((type) => tooVisible(type, bound, code)),
  }));
}

export function exportAspects({ exports }: Rules, { model }: Code): Aspect[] {
  return Object.entries(exports).map(([file, allowed]) => {
    if (file === '*') {
      const others = model.modules.filter((each) => !Object.hasOwn(exports, each.file));
      return {
        name: 'No other file is a way in',
        breaches: others.flatMap((each) => strayExports(each, allowed, "Move it into one of the task's files.")),
      };
    }
    const module = model.modules.find((each) => each.file === file);
    return {
      name: `${file} exports only what it should`,
      breaches: module
        ? strayExports(module, allowed, 'Stop exporting it.')
        : [{ message: `There is no ${file}. The task needs it, at that path.` }],
    };
  });
}

function strayExports({ file, exports }: ModuleModel, allowed: readonly string[], advice: string): Breach[] {
  return exports.flatMap(({ name, kind, line }): Breach[] => {
    const place = { file, line };
    if (kind === 'opens') {
      const what = name === '*' ? 'every package' : name;
      return [{ place, message: `${file} opens ${what}, so reflection reaches even its private members. Close it.` }];
    }
    if (kind === 'type' || kind === 'error' || allowed.includes(name)) return [];
    return [{ place, message: `${file} exports ${name}, so other modules can use it. ${advice}` }];
  });
}

/** Callers must be able to catch it, and with no static member on offer it is no way in. */
function isPlainException({ throwable, members }: TypeModel): boolean {
  return throwable && !members.some((member) => member.static && member.access !== 'private');
}

function tooVisible(type: TypeModel, bound: Access, { language }: Code): Breach[] {
  if (!isWider(type.access, bound)) return [];
  const advice = bound === 'package' ? language.hideTypeAdvice : `Make it ${bound}.`;
  const found = `${type.simpleName} is ${accessWord(type.access)}`;
  return [breachBy(type, `${found}, so ${language.audience(type.access, type)} can use it. ${advice}`)];
}

function unsealed(type: TypeModel, allowed: readonly string[], code: Code): Breach[] {
  if (type.extension === 'open') {
    return [breachBy(type, `Anyone can extend ${type.simpleName}. Seal it, and permit only ${series(allowed)}.`)];
  }
  const heirs = (parent: TypeModel): Breach[] =>
    parent.permits.flatMap((name) => {
      const heir = typeNamed(code.model, name);
      if (!heir) return [];
      if (!allowed.includes(heir.name) && !allowed.includes(heir.simpleName)) {
        return [breachBy(parent, `${parent.simpleName} permits ${heir.simpleName}. Permit only ${series(allowed)}.`)];
      }
      if (heir.extension !== 'open') return heirs(heir);
      return [
        breachBy(
          heir,
          `Anyone can extend ${heir.simpleName}, which opens ${type.simpleName} again. Make it final or sealed.`,
        ),
      ];
    });
  return heirs(type);
}

function withArticle(kind: TypeModel['kind']): string {
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
