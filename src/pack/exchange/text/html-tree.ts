import { Parser } from 'htmlparser2';
import { limits } from '../../../platform/limits.ts';
import { withStrayBracketsEscaped } from './html-tags.ts';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Node[];
}
export type Node = Element | string;

/** Elements past the limit on nesting give their contents to the one that holds them. */
export function parseHtml(html: string): readonly Node[] {
  const root: Node[] = [];
  const open = [root];
  const add = (node: Node) => open.at(-1)?.push(node);
  new Parser({
    ontext: add,
    onopentag(name, attributes) {
      const children: Node[] = [];
      add({ name, attributes, children });
      open.push(open.length <= limits.nesting ? children : (open.at(-1) ?? root));
    },
    onclosetag: () => open.pop(),
  }).end(withStrayBracketsEscaped(html));
  return root;
}

export function hasClass(element: Element, name: string): boolean {
  return element.attributes.class?.split(' ').includes(name) ?? false;
}

/** The outermost elements with one of these names. */
export function find(nodes: readonly Node[], ...names: string[]): Element[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return names.includes(node.name) ? [node] : find(node.children, ...names);
  });
}
