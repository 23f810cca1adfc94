import { block, type Line, Listing, spaced } from '../listing.ts';
import type { Vocabulary } from '../vocabularies.ts';
import { declaration, parentOf, usage } from './members.ts';
import { type JavaUse, packageName, type Site } from './uses.ts';

type Lines = readonly Line<JavaUse>[];

/** A file, short of its `package` and `import` lines. */
interface Unit {
  readonly package: Site['package'];
  readonly name: string;
  readonly body: Lines;
}

export function writeProgram(uses: readonly JavaUse[], words: Vocabulary, blank?: string): Listing<JavaUse> {
  const units = [ownerUnit(uses, words, blank), ...supportingUnits(uses, words), ...userUnits(uses, words)];
  // Importing a hidden class by name is an error of its own. Other packages meet hidden classes only in drills
  // on public members, so all of those import with `*`, and the import tells nothing.
  const style = blank === undefined && uses.some(mayBeHidden) ? 'star' : 'names';
  return new Listing(
    units.map((unit) => {
      const name = packageName(unit.package, words);
      const head = [`package ${name};`, ...importsOf(unit, units, style, words)].map((text) => ({ text }));
      return [`${name.replace('.', '/')}/${unit.name}.java`, [...head, ...unit.body]];
    }),
  );
}

function mayBeHidden({ modifier, ownerAccess }: JavaUse): boolean {
  return modifier === 'public' || ownerAccess === 'package';
}

function ownerUnit(uses: readonly JavaUse[], words: Vocabulary, blank: string | undefined): Unit {
  const members = uses.map(({ shape, modifier }) =>
    declaration(shape, blank ?? (modifier === 'package' ? '' : modifier), words),
  );
  const standing = (stands: Site['stands']) => usages(uses, (site) => site.stands === stands, words);
  const ifUsed = (head: string, body: Lines) => (body.length > 0 ? block(head, body) : []);
  const access = uses.some(({ ownerAccess }) => ownerAccess === 'package') ? '' : 'public';
  return {
    package: 'home',
    name: words.owner,
    body: [
      ...block(spaced(access, 'class', words.owner), [
        ...[...new Set(members)].map((text) => ({ text })),
        ...standing('as-owner'),
        ...ifUsed(`class ${words.helper}`, standing('inner')),
        ...ifUsed(`static class ${words.helper}`, standing('static-nested')),
      ]),
      ...ifUsed(`class ${words.neighbour}`, standing('same-file')),
    ],
  };
}

/** The classes that uses go through. */
function supportingUnits(uses: readonly JavaUse[], words: Vocabulary): readonly Unit[] {
  const { owner, sibling, neighbour } = words;
  const takes = (route: JavaUse['route']) => uses.some((use) => use.route === route);
  const isStep = uses.some((use) => use.site.stands === 'subclass' && parentOf(use, words) === sibling);
  const units: Unit[] = [];
  if (takes('home-sibling') || takes('away-sibling') || isStep) {
    const body = block<JavaUse>(`public class ${sibling} extends ${owner}`, []);
    units.push({ package: takes('away-sibling') ? 'away' : 'home', name: sibling, body });
  }
  if (takes('returned')) {
    const factory = { text: `public static ${owner} next${owner}() { return new ${owner}(); }` };
    units.push({ package: 'home', name: neighbour, body: block(`public class ${neighbour}`, [factory]) });
  }
  return units;
}

/** In order of name, so that a file's place says nothing of its verdict. */
function userUnits(uses: readonly JavaUse[], words: Vocabulary): readonly Unit[] {
  return uses
    .filter((use) => use.site.stands === 'own-file' || use.site.stands === 'subclass')
    .filter((use, index, all) => all.findIndex(({ site }) => site === use.site) === index)
    .sort((one, other) => (words[one.site.name] < words[other.site.name] ? -1 : 1))
    .map((use) => {
      const name = words[use.site.name];
      const head = spaced(
        'public class',
        name,
        use.site.stands === 'subclass' ? `extends ${parentOf(use, words)}` : '',
      );
      return {
        package: use.site.package,
        name,
        body: block(
          head,
          usages(uses, (site) => site === use.site, words),
        ),
      };
    });
}

function usages(uses: readonly JavaUse[], at: (site: Site) => boolean, words: Vocabulary): Lines {
  return uses.flatMap((use, index) => {
    const turn =
      uses.findIndex(({ shape, site }) => shape === use.shape && site === use.site) === index ? 'first' : 'second';
    return at(use.site) ? [{ text: usage(use, turn, words), use }] : [];
  });
}

/** One line for each other package that the unit names a class of. */
function importsOf(unit: Unit, units: readonly Unit[], style: 'star' | 'names', words: Vocabulary): readonly string[] {
  const mentioned = new Set(unit.body.flatMap(({ text }) => text.split(/\W+/)));
  const needed = units.filter((other) => other.package !== unit.package && mentioned.has(other.name));
  const lines = needed.map((other) => {
    const isAlone = needed.every((each) => each === other || each.package !== other.package);
    return `import ${packageName(other.package, words)}.${style === 'names' && isAlone ? other.name : '*'};`;
  });
  return [...new Set(lines)];
}
