import { afterAll, describe, expect, test } from 'vitest';
import { Engines } from '../../src/engines/index.ts';
import { drillKinds } from '../../src/quiz/drills/index.ts';
import { java } from '../../src/quiz/drills/java/index.ts';
import { vocabularies } from '../../src/quiz/drills/vocabularies.ts';
import { everyDrill } from './every-drill.ts';

const PROGRAMS_PER_COMPILE = 250;

const engines = new Engines();
afterAll(() => engines.close());

function filled(files, fill) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('___', fill ?? '___')]));
}

/** Each program gets a folder, and in Java a package, of its own, so that one compile can judge many. */
async function errorsOfEach(language, programs) {
  const engine = await engines.for(language);
  const errors = programs.map(() => []);
  for (let start = 0; start < programs.length; start += PROGRAMS_PER_COMPILE) {
    const batch = programs.slice(start, start + PROGRAMS_PER_COMPILE).flatMap((files, offset) => {
      const folder = `p${start + offset}`;
      return Object.entries(files).map(([path, text]) => [
        `${folder}/${path}`,
        language === 'java' ? text.replace(/^(package|import) /gm, `$1 ${folder}.`) : text,
      ]);
    });
    for (const error of await engine.compile(Object.fromEntries(batch))) {
      const [, index, path] = error.file.match(/^p(\d+)\/(.*)$/);
      errors[index].push({ ...error, place: `${path}:${error.line}` });
    }
  }
  return errors;
}

function holds({ fill, compiles, rejects, ...rest }, errors) {
  expect(rest).toEqual({});
  const refused = [...new Set(errors.map(({ place }) => place))].sort().join();
  return rejects ? rejects.toSorted().join() === refused : compiles === (refused === '');
}

// A line refused for any other reason would be right by accident, and its explanation wrong.
const accessErrors = {
  java: [
    'compiler.err.report.access',
    'compiler.err.not.def.public',
    'compiler.err.not.def.public.cant.access',
    'compiler.err.not.def.access.class.intf.cant.access',
    // A method that is not inherited, and a hidden class that `import *` passes over, are simply not found.
    'compiler.err.cant.resolve.location',
    'compiler.err.doesnt.exist',
    'compiler.err.cant.resolve.args',
    'compiler.err.cant.resolve.location.args',
  ],
  typescript: ['TS2341', 'TS2445', 'TS2446', 'TS2673', 'TS2674', 'TS2675', 'TS18013', 'TS7053'],
};

describe.each(['java', 'typescript'])('every %s drill', (language) => {
  const drills = everyDrill(language);

  test.each(drillKinds(language))('of kind $id agrees with the compiler', async ({ id }) => {
    const options = drills
      .filter(({ kind }) => kind.id === id)
      .flatMap(({ question }) =>
        question.options.map((option) => ({
          option,
          program: JSON.stringify(filled(question.files, option.claim.fill)),
        })),
      );
    const programs = [...new Set(options.map(({ program }) => program))];
    const errors = await errorsOfEach(
      language,
      programs.map((program) => JSON.parse(program)),
    );

    const disagreements = options.flatMap(({ option, program }) => {
      const found = errors[programs.indexOf(program)];
      const isAsSaid = [...option.why.matchAll(/`(\w+\.\w+:\d+)` (compiles|is refused|is kept out|in too)/g)].every(
        ([, name, said]) => found.some(({ place }) => `/${place}`.endsWith(`/${name}`)) === said.startsWith('is'),
      );
      const isAboutAccess = found.every(({ code }) => accessErrors[language].includes(code));
      const agrees = holds(option.claim, found) === (option.correct === true) && isAsSaid && isAboutAccess;
      return agrees ? [] : [{ option, program, found: found.map(({ place, code }) => `${place} ${code}`) }];
    });

    expect(options.length).toBeGreaterThan(0);
    expect(disagreements.slice(0, 1)).toEqual([]);
  });
});

// A `why` says what another modifier would do. Only here is that not some other drill, and so checked already.
test('javac agrees on what narrower modifiers would do to the members of a hidden class', async () => {
  const uses = java
    .uses()
    .filter(({ ownerAccess, site }) => ownerAccess === 'package' && site.package !== 'home')
    .flatMap((use) => java.ladder.map(({ modifier }) => ({ ...use, modifier })));
  const errors = await errorsOfEach(
    'java',
    uses.map((use) => java.write([use], vocabularies[0]).sources()),
  );
  expect(errors.map((found) => (found.length > 0 ? 'refused' : 'allowed'))).toEqual(
    uses.map((use) => java.rule(use).verdict),
  );
});
