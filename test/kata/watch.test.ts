import { appendFileSync, closeSync, cpSync, mkdirSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { learner, meters } from '../support/learner.ts';
import { fixturePack } from '../support/sandbox.ts';

const { java } = meters;

async function watching(user, meter, options) {
  const process = user.begin(['watch', meter.kata, '--json'], options);
  const verdicts = () =>
    process.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const watcher = {
    process,
    verdicts,
    /** Waits for the last verdict to mention `text`. */
    says: (text) => expect.poll(() => JSON.stringify(verdicts().at(-1) ?? process.stderr)).toContain(text),
  };
  await watcher.says('"checks"');
  return watcher;
}
const named = (name) => java.open.replaceAll('units', name);

test('every way of saving is seen, and the last verdict is for the last contents', async () => {
  const user = learner();
  const watcher = await watching(user, java);
  const path = user.path(java.file);

  for (const name of ['first', 'second', 'third']) {
    user.write({ [`${java.file}___jb_tmp___`]: named(name) });
    renameSync(path, `${path}~`);
    renameSync(`${path}___jb_tmp___`, path);
    await watcher.says(`${name} is public`);
  }

  const file = openSync(path, 'w');
  await watcher.says('no such type');
  writeSync(file, named('written'));
  closeSync(file);
  await watcher.says('written is public');

  for (let save = 0; save <= 30; save++) user.write({ [java.file]: named(`burst${save}`) });
  await watcher.says('burst30 is public');

  user.write({ 'work/grid/meter/extra/deep/Broken.java': 'class Broken {' });
  await watcher.says('extra/deep/Broken.java');
  renameSync(user.path('work/grid/meter/extra'), user.path('work/grid/meter/moved'));
  await watcher.says('moved/deep/Broken.java');
  rmSync(user.path('work/grid/meter/moved'), { recursive: true });
  await watcher.says('burst30 is public');

  rmSync(user.path('work'), { recursive: true });
  await watcher.says('are gone. For the starter, run: encap-kata start meter');
  user.write({ [java.file]: java.closed });
  await watcher.says('"kata":"grid/meter","status":"pass"');
  expect(await user.status('meter')).toBe('done');
  watcher.process.child.kill('SIGTERM');
  expect(await watcher.process.ended).toBe(0);
});

test.each(Object.entries(meters))(
  '%s: a save abandons a run that hangs, and a hang costs only its verdict',
  async (_, meter) => {
    const user = learner();
    const watcher = await watching(user, meter);
    const hanging = meter.closed.replace(/(this\.)?units \+= more;/, 'while (more > 0) {}');
    user.write({ [meter.file]: hanging });
    await watcher.says('loop');
    expect(JSON.stringify(watcher.verdicts().at(-1))).toMatch(/\b3 s/);
    user.write({ [meter.file]: `${hanging}// again` });
    // Another command's run is long enough for the watcher to be well into its run.
    await user.do(['list']);
    user.write({ [meter.file]: meter.closed });
    await watcher.says(`"kata":"grid/${meter.kata}","status":"pass"`);
    expect(watcher.verdicts().map(({ status }) => status)).toEqual(['fail', 'fail', 'pass']);
  },
);

test('swap, backup and build files are ignored', async () => {
  const user = learner();
  const watcher = await watching(user, java);
  const litter = [
    'power/.Meter.java.swp',
    'power/Meter.java~',
    'power/._Meter.java',
    'power/.#Meter.java',
    'out/A.java',
    'target/A.java',
    'node_modules/a/A.java',
  ];
  user.write(Object.fromEntries(litter.map((file) => [file, 'not Java'])), 'work/grid/meter');
  user.write({ [java.file]: java.closed });
  await watcher.says('"kata":"grid/meter","status":"pass"');
  expect(watcher.verdicts()).toHaveLength(2);
});

test.each([
  ['there are no file events', 'return Object.assign(new EventEmitter(), { close() {} })'],
  ['the watch limit is reached', 'throw Object.assign(new Error("limit"), { code: "ENOSPC" })'],
])('polling takes over where %s', async (_, watch) => {
  const user = learner();
  user.write({
    'deaf.mjs': `import fs from 'node:fs'; import { EventEmitter } from 'node:events'; import module from 'node:module';
      fs.watch = () => { ${watch} }; module.syncBuiltinESMExports();`,
  });
  const watcher = await watching(user, java, {
    env: { NODE_OPTIONS: `--import ${pathToFileURL(user.path('deaf.mjs'))}` },
  });
  user.write({ [java.file]: named('polled') });
  await watcher.says('polled is public');
});

test.each(Object.entries(meters))('%s: every encoding gives the same verdict and lines', async (_, meter) => {
  const user = learner();
  const watcher = await watching(user, meter);
  const source = `// café\n${meter.open.replace('reading()', 'réading()')}`;
  const saves = [
    source,
    `\uFEFF${source}`,
    source.replaceAll('\n', '\r\n'),
    ...['utf-16le', 'utf-16be'].flatMap((name) =>
      [true, false].map((addBOM) => iconv.encode(source, name, { addBOM })),
    ),
    iconv.encode(source, 'windows-1252'),
  ];
  for (const [index, save] of saves.entries()) {
    user.write({ next: save });
    renameSync(user.path('next'), user.path(meter.file));
    await expect.poll(() => watcher.verdicts().length).toBe(index + 2);
  }
  const [, plain, ...others] = watcher.verdicts().map(({ checks }) => checks);
  expect(JSON.stringify(plain)).toContain('réading() is public');
  for (const checks of others) expect(checks).toEqual(plain);
});

test('a file over the limit is refused by name, and the next save works', async () => {
  const user = learner();
  const watcher = await watching(user, java);
  user.write({ [java.file]: ' '.repeat(2 * 1024 * 1024) });
  await watcher.says('Meter.java is over the limit of 1 MiB');
  user.write({ [java.file]: java.closed });
  await watcher.says('"kata":"grid/meter","status":"pass"');
});

const helpers = {
  java: {
    file: 'work/grid/meter/power/Base.java',
    texts: [
      'protected int spare;',
      'static final int STEP = 1;',
      'private static int n; static final int STEP = 2;',
      '{',
    ].map((body) => `package power; class Base { ${body} }`),
    users: [
      java.closed.replace('Meter {', 'Meter extends Base {'),
      java.closed.replace('+= more', '+= more * Base.STEP'),
    ],
  },
  typescript: {
    file: 'work/grid/ts-meter/base.ts',
    texts: ['spare = 0;', 'static STEP = 1;', 'static STEP = 2;', '{'].map((body) => `export class Base { ${body} }`),
    users: [
      meters.typescript.closed.replace('Meter {', 'Meter extends Base {'),
      meters.typescript.closed.replace('+= more', '+= more * Base.STEP'),
    ].map((text) => `import { Base } from './base.js';\n${text}`),
  },
};

test.each(Object.entries(meters))(
  "%s: after any edits, the watcher's verdict equals a fresh check",
  async (language, meter) => {
    const user = learner();
    const watcher = await watching(user, meter);
    const { file, texts, users } = helpers[language];
    const edit = fc.oneof(
      fc.record({ path: fc.constant(meter.file), text: fc.constantFrom(meter.open, meter.closed, ...users, ...users) }),
      fc.record({ path: fc.constant(file), text: fc.constantFrom(...texts, undefined) }),
    );
    const apply = ({ path, text }) => {
      mkdirSync(user.path(path, '..'), { recursive: true });
      if (text === undefined) return rmSync(user.path(path), { force: true });
      user.write({ next: text });
      renameSync(user.path('next'), user.path(path));
    };
    const outcomes = new Set();
    const sameAsFresh = async (edits) => {
      for (const each of edits) {
        const before = watcher.verdicts().length;
        apply(each);
        if (each.text !== undefined) await expect.poll(() => watcher.verdicts().length).toBeGreaterThan(before);
      }
      const fresh = (await user.do(['check', meter.kata, '--json'])).json();
      await expect.poll(() => ({ ...watcher.verdicts().at(-1), ms: 0 })).toEqual({ ...fresh, ms: 0 });
      outcomes.add(JSON.stringify(fresh.checks));
    };
    await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 2, maxLength: 6 }), sameAsFresh), {
      seed: 7,
      numRuns: 8,
      endOnFailure: true,
    });
    expect(outcomes.size).toBeGreaterThan(2);
  },
);

test('a pack that is removed while watching does not take its tests away', async () => {
  const user = learner();
  await user.run(['pack', 'add', fixturePack, '--yes']);
  user.write({ [java.file]: java.closed.replace('+= more', '+= 7') });
  const watcher = await watching({ begin: user.start }, java);
  await user.run(['pack', 'remove', 'grid']);
  user.write({ [java.file]: java.closed.replace('+= more', '+= 8') });
  await watcher.says('but is 16');
  expect(watcher.verdicts().at(-1).status).toBe('fail');
});

test.each(Object.entries(meters))(
  '%s: a start that takes longer than the time limit is not held against the learner',
  async (_, meter) => {
    const user = learner();
    const folder = user.path('pack');
    cpSync(fixturePack, folder, { recursive: true });
    // Far less than either engine takes to start, and far more than these tests take to run.
    appendFileSync(`${folder}/katas/${meter.kata}/kata.yaml`, 'timeLimit: 0.25\n');
    user.write({ [meter.file]: meter.closed });
    const env = { ENCAP_KATA_HOME: user.path('cold') };
    expect((await user.run(['check', meter.kata, '--pack', folder, '--json'], { env })).json()).toMatchObject({
      status: 'pass',
    });
  },
);
