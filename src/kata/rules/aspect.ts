import type { Access, ClassModel, Language, Member, Place, TypeModel } from '../../engines/index.ts';

/** One thing that a rule demands, and each place that breaks it. */
export interface Aspect {
  readonly name: string;
  readonly breaches: readonly Breach[];
}

export interface Breach {
  readonly message: string;
  readonly place?: Place;
  /** What is too open, for the class diagram to mark. */
  readonly culprit?: Member | TypeModel;
}

export interface Code {
  readonly model: ClassModel;
  readonly language: Language;
}

export function breachBy(culprit: Member | TypeModel, message: string): Breach {
  return { message, place: culprit, culprit };
}

export function accessWord(access: Access): string {
  return access === 'package' ? 'package-private' : access;
}

export function typeNamed({ types }: ClassModel, name: string | undefined): TypeModel | undefined {
  return types.find((type) => type.name === name);
}
