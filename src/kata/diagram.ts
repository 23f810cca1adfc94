import type { Access, ClassModel, Member, TypeModel } from '../engines/index.ts';
import { signatureOf } from './rules/index.ts';

/** The learner's classes as UML would show them. */
export type Diagram = readonly { readonly group: string; readonly boxes: readonly Box[] }[];

export interface Box {
  readonly name: string;
  readonly kind: TypeModel['kind'];
  readonly access: Access;
  readonly tooOpen: boolean;
  readonly fields: readonly Row[];
  readonly methods: readonly Row[];
}

export interface Row {
  readonly access: Access;
  readonly signature: string;
  /** Empty where there is nothing to show. */
  readonly type: string;
  readonly tooOpen: boolean;
}

export function diagramOf({ types }: ClassModel, tooOpen: ReadonlySet<Member | TypeModel>): Diagram {
  // An inherited member is a separate object in each heir's model, so it is recognised by where it is declared.
  const identity = (member: Member): string => `${member.declaredIn} ${signatureOf(member)}`;
  const open = new Set([...tooOpen].flatMap((each) => ('declaredIn' in each ? [identity(each)] : [])));
  const row = (member: Member): Row => ({
    access: member.access,
    signature: signatureOf(member),
    type: member.type === 'void' ? '' : member.type,
    tooOpen: open.has(identity(member)),
  });
  const box = (type: TypeModel): Box => {
    const shown = type.members
      .filter((member) => member.declaredIn === type.name)
      .filter((member) => member.origin !== 'generated' || type.kind === 'record' || open.has(identity(member)));
    return {
      name: type.outer ? `${type.outer.split('.').at(-1)}.${type.simpleName}` : type.simpleName,
      kind: type.kind,
      access: type.access,
      tooOpen: tooOpen.has(type),
      fields: shown.filter(({ kind }) => kind === 'field').map(row),
      methods: shown.filter(({ kind }) => kind !== 'field').map(row),
    };
  };
  return [...new Set(types.map(({ group }) => group))].map((group) => ({
    group,
    boxes: types.filter((type) => type.group === group).map(box),
  }));
}
