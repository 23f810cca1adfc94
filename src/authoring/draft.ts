import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseDocument, visit } from 'yaml';
import { type ClassModel, type Engine, languages, type Sources } from '../engines/index.ts';
import { Judge, parseProbes, signatureOf } from '../kata/index.ts';
import { type Kata, type Rules, readKataPart } from '../pack/index.ts';
import { readText } from '../platform/text-file.ts';
import { exitCodes, UserError } from '../platform/user-error.ts';
import { draftRules } from './draft-rules.ts';

/** Writes a kata's rules and probes from its solution. Returns the files that it wrote. */
export async function draft(kata: Kata, engine: Engine, force: boolean): Promise<string[]> {
  const solution = readKataPart(kata, 'solution');
  const [error] = await engine.compile(solution);
  if (error) {
    const place = `${join(kata.folder, 'solution', error.file)}:${error.line}`;
    throw new UserError(
      `The solution does not compile. ${place}: ${error.message}`,
      'Mend it first.',
      exitCodes.failedCheck,
    );
  }
  const judge = new Judge(kata, engine);
  const model = await judge.modelOf(solution);
  const attempts = languages[kata.language].draftProbes(
    withRemoved(model, await judge.modelOf(readKataPart(kata, 'starter'))),
  );
  const probes = Object.entries(await sorted(attempts, solution, engine));
  const files = new Map([
    ['kata.yaml', withRules(readText(join(kata.folder, 'kata.yaml')), draftRules(model))],
    ...probes.map(([file, text]) => [`probes/${file}`, text] as const),
  ]);
  const hasRules = Object.keys({ ...kata.rules, ...kata.exports }).length > 0;
  if (!force && (hasRules || probes.some(([file]) => existsSync(join(kata.folder, 'probes', file))))) {
    throw new UserError(`${kata.name} has rules or drafted probes already.`, 'To replace them, add --force.');
  }
  return [...files].map(([file, text]) => {
    const path = join(kata.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
}

/** What the starter offers and the solution removes is the first thing that an intruder would try. */
function withRemoved(solution: ClassModel, starter: ClassModel): ClassModel {
  const types = solution.types.map((type) => {
    const kept = new Set(type.members.map(signatureOf));
    const before = starter.types.find(({ name }) => name === type.name)?.members ?? [];
    const removed = before.filter((member) => member.access !== 'private' && !kept.has(signatureOf(member)));
    return {
      ...type,
      members: [...type.members, ...removed.map((member) => ({ ...member, access: 'private' as const }))],
    };
  });
  return { ...solution, types };
}

/** The compiler sorts the attempts: one that it refuses stays denied, one that it takes must go on compiling. */
async function sorted(attempts: Sources, solution: Sources, engine: Engine): Promise<Sources> {
  const probes = parseProbes(attempts);
  const job = { sources: solution, probes, tests: {}, timeLimitMs: 1000, runDisabledTests: false, libraryFolders: [] };
  const examination = await engine.examine(job);
  const report = examination.kind === 'compiled' ? examination.probes : { attempts: [], errors: [] };
  const sound = probes.filter(({ file }) => !report.errors.some((error) => error.file === file));
  return Object.fromEntries(
    sound.map(({ file, text }) => {
      const lines = text.split('\n').flatMap((code, index) => {
        const errors = report.attempts.find((each) => each.file === file && each.line === index + 1)?.errors;
        if (!errors || errors.some(({ refusal }) => refusal)) return [code];
        return errors.length === 0 ? [code.replace(/ \/\/ deny:.*/, '')] : [];
      });
      return [file, lines.join('\n')];
    }),
  );
}

/** The author's other keys and comments stay as they were typed. */
function withRules(kataYaml: string, rules: Partial<Rules>): string {
  const document = parseDocument(kataYaml, { schema: 'failsafe' });
  // The failsafe schema writes only text, and JSON drops what is undefined.
  const asText = JSON.parse(JSON.stringify(rules, (_, value) => (value === true ? 'true' : value)));
  for (const [key, value] of Object.entries(asText)) {
    const node = document.createNode(value);
    visit(node, {
      Seq(_, list) {
        list.flow = true;
      },
    });
    document.set(key, node);
  }
  return document.toString({ lineWidth: 0 });
}
