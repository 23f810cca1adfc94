import { block, type Line, Listing } from '../listing.ts';
import { variableFor } from '../spelling.ts';
import type { Vocabulary } from '../vocabularies.ts';
import { declaration, usage } from './members.ts';
import { type Site, sites, type TypeScriptUse } from './uses.ts';

type Lines = readonly Line<TypeScriptUse>[];

export function writeProgram(
  uses: readonly TypeScriptUse[],
  words: Vocabulary,
  blank?: string,
): Listing<TypeScriptUse> {
  const { owner, sibling } = words;
  const members = new Set(uses.map((use) => declaration(use, words, blank)));
  const outsiders = (module: Site['module']) =>
    sites
      .filter((site) => site.module === module && site.location !== 'same-class')
      .flatMap((site) =>
        outsider(
          uses.filter((use) => use.site === site),
          words,
        ),
      );

  const home: Lines = [
    ...block(`export class ${owner}`, [
      ...[...members].map((text) => ({ text })),
      ...usages(
        uses.filter(({ site }) => site.location === 'same-class'),
        words,
      ),
    ]),
    ...(uses.some(({ route }) => route === 'sibling') ? [{ text: `export class ${sibling} extends ${owner} {}` }] : []),
    ...outsiders('home'),
  ];
  const files: [string, Lines][] = [[`${variableFor(owner)}.ts`, home]];

  const away = outsiders('away');
  if (away.length > 0) {
    const mentioned = new Set(away.flatMap(({ text }) => text.split(/\W+/)));
    const names = [owner, sibling].filter((name) => mentioned.has(name)).join(', ');
    files.push([`${words.away}.ts`, [{ text: `import { ${names} } from './${variableFor(owner)}.js';` }, ...away]]);
  }
  return new Listing(files);
}

/** The code at one site outside the owner. */
function outsider(uses: readonly TypeScriptUse[], words: Vocabulary): Lines {
  const lines = usages(
    uses.filter(({ route }) => route !== 'extends'),
    words,
  );
  if (uses[0]?.site.location !== 'subclass') return lines;
  const use = uses.find(({ route }) => route === 'extends');
  return block(`class ${words.heir} extends ${words.owner}`, lines).map((line, index) =>
    index === 0 ? { ...line, use } : line,
  );
}

function usages(uses: readonly TypeScriptUse[], words: Vocabulary): Lines {
  return uses.map((use) => {
    const turn = uses.find(({ shape }) => shape === use.shape) === use ? 'first' : 'second';
    return { text: usage(use, turn, words), use };
  });
}
