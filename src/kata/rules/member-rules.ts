import { type Access, isWider, type Member, type TypeModel } from '../../engines/index.ts';
import type { TypeRule } from '../../pack/index.ts';
import { nearest } from '../../platform/nearest.ts';
import { type Aspect, accessWord, type Breach, breachBy, type Code, typeNamed } from './aspect.ts';
import { boundOf, isNamedBy, signatureOf } from './signature.ts';

/** What a rule demands of a type's fields, methods and constructors. */
export function memberAspects(type: TypeModel, rule: TypeRule, code: Code): Aspect[] {
  const written = type.members.filter(({ kind, origin }) => origin === 'written' && kind !== 'constructor');
  const fields = written.filter(({ kind }) => kind === 'field');
  const methods = written.filter(({ kind }) => kind !== 'field');
  const bounded = (member: Member, bound: Access): Breach[] => {
    if (isWider(member.access, bound)) return [tooWide(member, bound, type, rule, code)];
    return rule.privacy === 'hard' && bound === 'private' && member.soft && member.kind !== 'constructor'
      ? [onlySoft(member)]
      : [];
  };
  const aspects: Aspect[] = [
    {
      name: `${type.simpleName} hides its fields`,
      breaches: fields.flatMap((field) => bounded(field, boundOf(field, rule.fields))),
    },
    {
      name: `${type.simpleName} offers only the methods it should`,
      breaches: methods.flatMap((method) => bounded(method, boundOf(method, rule.methods))),
    },
  ];
  const { constructors, finalFields } = rule;
  if (constructors) {
    aspects.push({
      name: `${type.simpleName} controls how it is made`,
      breaches: type.members
        .filter(({ kind, declaredIn }) => kind === 'constructor' && declaredIn === type.name)
        .flatMap((each) =>
          bounded(each, typeof constructors === 'string' ? constructors : boundOf(each, constructors)),
        ),
    });
  }
  if (finalFields) {
    aspects.push({ name: `${type.simpleName}'s fields are set once`, breaches: reassignable(type, finalFields, code) });
  }
  if (rule.hiddenTypes) {
    aspects.push({ name: `${type.simpleName} shows no hidden type`, breaches: hiddenTypesShown(type, code) });
  }
  return aspects;
}

function tooWide(member: Member, bound: Access, type: TypeModel, rule: TypeRule, { model, language }: Code): Breach {
  const owner = typeNamed(model, member.declaredIn) ?? type;
  const hard = bound === 'private' && rule.privacy === 'hard' && member.kind !== 'constructor';
  const how = hard ? `, by naming it #${member.name}` : bound === 'package' ? ', with no access modifier' : '';
  const narrower = accessWord(bound) + how;
  const who = language.audience(member.access, owner);
  if (member.origin === 'generated') {
    const supplied = `${type.simpleName} declares no constructor, so the compiler supplies one that ${who} can call.`;
    return breachBy(
      member,
      `${supplied} Write your own${bound === 'private' ? ', as the task says' : `, ${narrower}`}.`,
    );
  }
  const subject = owner === type ? signatureOf(member) : `${signatureOf(member)}, inherited from ${owner.simpleName},`;
  const read = member.kind === 'getter' || (member.kind === 'field' && member.final);
  const harm = read ? 'read' : member.kind === 'field' || member.kind === 'setter' ? 'change' : 'call';
  // A public member of a hidden class is only as reachable as the class, for now.
  const shielded = type.access === 'package' && owner.access === 'package' && isWider(member.access, 'package');
  const exposure = !shielded
    ? `so ${who} can ${harm} it`
    : bound === 'private'
      ? `so ${language.audience('package', owner)} can ${harm} it`
      : `so ${who} could ${harm} it as soon as ${owner.simpleName} was opened up`;
  const advice =
    owner.kind === 'interface'
      ? 'What an interface declares is on offer to all its users: move it to the class that needs it.'
      : `Make it ${narrower}${bound === 'private' && member.kind !== 'field' ? ', or remove it' : ''}.`;
  const found = `${subject} is ${accessWord(member.access)}, ${exposure}. ${advice}`;
  return breachBy(member, [found, bound === 'private' && nearMiss(member, type, rule)].filter(Boolean).join(' '));
}

/** The learner may have meant a method that the task asks for, and got its name or its parameters wrong. */
function nearMiss(member: Member, type: TypeModel, { methods = {} }: TypeRule): string | undefined {
  if (member.kind === 'field' || member.kind === 'constructor') return undefined;
  if (member.name === 'main' && member.static) return 'To try things out, put main in a class of its own.';
  const absent = Object.keys(methods)
    .filter((key) => key.startsWith('set ') === (member.kind === 'setter'))
    .filter((key) => !type.members.some((each) => isNamedBy(each, key)));
  const guess = nearest(signatureOf(member), absent);
  return guess && `If you meant ${guess}, which the task asks for, write it exactly so.`;
}

function reassignable(type: TypeModel, named: true | readonly string[], { language }: Code): Breach[] {
  const fields = type.members.filter(({ kind }) => kind === 'field');
  const absent = named === true ? [] : named.filter((name) => !fields.some((field) => field.name === name));
  return [
    ...absent.map((name) => ({ place: type, message: `The task asks for a field named ${name}. Give it that name.` })),
    ...fields
      .filter((field) => !field.final && (named === true ? !field.static : named.includes(field.name)))
      .map((field) => breachBy(field, `${field.name} can be assigned again. Make it ${language.finalKeyword}.`)),
  ];
}

function onlySoft(member: Member): Breach {
  const why = 'is private to the type checker alone: the word is erased, and at run time any code can reach it.';
  return breachBy(member, `${member.name} ${why} Name it #${member.name} instead.`);
}

function hiddenTypesShown(type: TypeModel, { model }: Code): Breach[] {
  const isHidden = (candidate: TypeModel | undefined): boolean =>
    candidate !== undefined && (!isWider(candidate.access, 'package') || isHidden(typeNamed(model, candidate.outer)));
  return type.members
    .filter(({ access }) => isWider(access, 'package'))
    .flatMap((member) => {
      const hidden = member.mentions.map((name) => typeNamed(model, name)).find(isHidden);
      if (!hidden) return [];
      const shows = `${signatureOf(member)} is ${member.access}, but its signature shows ${hidden.simpleName}`;
      return [breachBy(member, `${shows}, which outsiders cannot name. Use a type that they can.`)];
    });
}
