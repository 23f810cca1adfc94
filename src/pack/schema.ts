import * as z from 'zod';
import { accessLevels, languageIds, typeKinds } from '../engines/index.ts';

export const packFormat = 1;

// The YAML reader hands over every scalar as it was typed, so the schema says which are flags, numbers or keywords.
const folded = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);
const truths = new Map<unknown, boolean>([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);
const asFlag = (value: unknown): unknown => truths.get(folded(value)) ?? value;
const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;

const flag = z.preprocess(asFlag, z.boolean());
const keyword = <const T extends readonly string[]>(words: T) => z.preprocess(folded, z.enum(words));
const list = <T extends z.ZodType>(item: T) => z.preprocess((value) => (value === '' ? [] : value), z.array(item));
const blankAsEmpty = <T extends z.ZodType>(map: T) => z.preprocess((value) => (value === '' ? {} : value), map);
const mapOf = <T extends z.ZodType>(value: T, key: z.ZodString = z.string()) => blankAsEmpty(z.record(key, value));

const text = z.string().regex(/\S/, 'is empty. Write something, or remove it');
/** An id may become a folder's name, so it is none that Windows reserves, and does not end in a dot. */
export const idPattern = /^(?!(con|prn|aux|nul|com\d|lpt\d)(\.|$))[\p{L}\p{N}_][\p{L}\p{N}\p{M}._-]*(?<!\.)$/iu;
const id = z
  .string()
  .max(120)
  .refine((value) => idPattern.test(value), 'is not a valid id. Use letters, digits, ".", "-" and "_"');
const sourcePath = z
  .string()
  .refine(
    (path) => !/[\\:]/.test(path) && path.split('/').every((part) => part !== '' && !part.startsWith('.')),
    'must be a relative path with "/" and no "..", such as shop/Till.java',
  );
const language = keyword(languageIds);
const access = keyword(accessLevels);

export const manifestSchema = z.strictObject({
  format: z.preprocess(asNumber, z.literal(packFormat)).describe('The pack format.'),
  name: id.describe('The first half of every id in the pack. Never change it.'),
  title: text,
  version: text,
  order: list(id).optional().describe('Kata and quiz ids, in the order to list them.'),
  chapters: list(
    z.strictObject({
      id: id.describe('Its lesson, if it has one, is lessons/<id>.md.'),
      title: text,
      language: language.optional().describe('Leave it out to put the chapter on every path.'),
      quizzes: list(id).optional(),
      katas: list(id).optional(),
    }),
  )
    .optional()
    .describe('The path that Continue follows: in each chapter the lesson, the quizzes, then the katas.'),
  topics: mapOf(text).optional().describe('A title for each topic id.'),
  misconceptions: mapOf(z.strictObject({ belief: text, truth: text })).optional(),
});

const typeRule = z.strictObject({
  access: access.optional().describe('The type is no wider than this.'),
  constructors: z
    .union([access, z.record(z.string(), access)], 'must be an access such as private, or a map from "(int)" to one')
    .optional()
    .describe('A bound on every constructor, or one for each parameter list.'),
  fields: mapOf(access).optional().describe('Fields that may be wider than private.'),
  methods: mapOf(access).optional().describe('Methods that may be wider than private, by name or as name(int).'),
  kind: keyword(typeKinds).optional(),
  final: flag.optional().describe('It cannot be extended.'),
  sealed: list(text).optional().describe('It is sealed, and permits only these types.'),
  finalFields: z
    .union([flag, z.array(text)], 'must be true, or a list of field names')
    .optional()
    .describe('Every instance field, or each one listed, is final or readonly.'),
  hiddenTypes: keyword(['forbidden']).optional().describe('No signature that outsiders see shows a hidden type.'),
  privacy: keyword(['hard', 'soft']).optional().describe('TypeScript: hard demands #private.'),
});

export const kataSchema = z.strictObject({
  title: text,
  language,
  level: z.preprocess(asNumber, z.int().min(1).max(3)).optional(),
  topics: list(text).optional(),
  hints: list(text).optional().describe('Shown one at a time, from nudge to near-answer.'),
  rules: mapOf(blankAsEmpty(typeRule)).optional().describe('For each type, what may be wider than private.'),
  packages: mapOf(access).optional().describe('For each Java package, a bound on the types that rules does not name.'),
  exports: mapOf(list(text), sourcePath).optional().describe('For each module file, all that it may export.'),
  timeLimit: z.preprocess(asNumber, z.number().positive().max(600)).optional().describe('Seconds for all the tests.'),
  runDisabledTests: flag.optional().describe('Run JUnit tests that are marked @Disabled.'),
});

const claim = z
  .strictObject({
    fill: z.string().optional().describe('Put in place of ___ in the files first.'),
    compiles: flag.optional(),
    rejects: list(z.string().regex(/^.+:\d+$/, 'must be a file and a line, such as Jar.java:3')).optional(),
    prints: z.string().optional(),
    throws: text.optional(),
  })
  .refine(
    ({ compiles, rejects, prints, throws }) => [compiles, rejects, prints, throws].some((part) => part !== undefined),
    'claims nothing. Add compiles, rejects, prints or throws',
  );

export const questionSchema = z.strictObject({
  id: id.describe('Progress is keyed by it. Never change it.'),
  title: text.optional(),
  topics: list(text).optional(),
  language: language.optional(),
  prompt: text.describe('Markdown.'),
  files: mapOf(z.string(), sourcePath).optional().describe('Source files by path.'),
  options: z
    .array(
      z.strictObject({
        text,
        correct: flag.optional(),
        why: z.string().optional().describe('Shown after the answer.'),
        misconception: text.optional(),
        claim: claim.optional().describe('The option is correct exactly when this holds.'),
      }),
    )
    .min(2, 'needs at least two options'),
  explanation: z.string().optional(),
});

/** The loader passes a question schema that accepts anything, so that one bad question does not hide the others. */
export const quizSchemaOf = <T extends z.ZodType>(question: T) =>
  z.strictObject({ title: text, questions: z.array(question).min(1, 'needs at least one question') });

/** For editors, by file name. */
export function jsonSchemas(): Record<string, unknown> {
  const schemas = { pack: manifestSchema, kata: kataSchema, quiz: quizSchemaOf(questionSchema) };
  const convert = (schema: z.ZodType): unknown =>
    z.toJSONSchema(schema, {
      target: 'draft-7',
      override: ({ jsonSchema }) => {
        // An editor reads `text: 007` as a number; the loader reads it as typed.
        if (jsonSchema.type === 'string' && !jsonSchema.enum) {
          Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
        }
      },
    });
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [`${name}.schema.json`, convert(schema)]));
}
