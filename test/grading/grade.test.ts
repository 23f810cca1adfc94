import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strToU8, zipSync } from 'fflate';
import { parseDocument } from 'htmlparser2';
import { create } from 'tar';
import { expect, test } from 'vitest';
import { learner, meters } from '../support/learner.ts';

const { open, closed } = meters.java;
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, typeof text === 'string' ? strToU8(text) : text]),
    ),
  );
const using = (code) => closed.replace('units += more;', `units += more; ${code}`);
const statuses = (grades) => Object.fromEntries(grades.map(({ submission, status }) => [submission, status]));

test('submissions are found as students hand them in', async () => {
  const user = learner();
  const ownTest = 'package power; import org.junit.jupiter.api.Test; class Mine { @Test void t() {} }';
  user.write(
    {
      'plain/power/Meter.java': closed,
      'flat/Meter.java': closed,
      'flat/Mine.java': ownTest,
      'flat/Meter.class': 'stale',
      'wrapped/hw 1/final/power/Meter.java': closed,
      'wrapped/__MACOSX/power/._Meter.java': 'junk',
      'maven/src/main/java/power/Meter.java': closed,
      'maven/src/main/java/module-info.java': 'module hw {}',
      'maven/src/test/java/power/Helper.java': 'junk',
      'maven/target/power/Meter.java': open,
      'zipped.zip': zip({ 'hw/src/power/Meter.java': closed, '__MACOSX/hw/._Meter.java': 'junk' }),
      'moodle/upload.zip': zip({ 'power/Meter.java': closed }),
      'twice/power/Meter.java': closed,
      'twice/old/power/Meter.java': open,
      'renamed/Metre.java': closed.replace('Meter', 'Metre'),
      'empty/essay.pdf': '',
      'corrupt.zip': 'not a zip',
      'escaping.zip': zip({ '../Meter.java': closed }),
    },
    'class',
  );
  const { code, json, stderr } = await user.do(['grade', 'meter', '--each', 'class', '--format', 'json']);
  const grades = json();
  const named = (status) => grades.filter((grade) => grade.status === status).map(({ submission }) => submission);
  expect(named('pass')).toEqual(['flat', 'maven', 'moodle', 'plain', 'twice', 'wrapped', 'zipped.zip']);
  expect(named('fail')).toEqual(['corrupt.zip', 'empty', 'escaping.zip', 'renamed']);
  expect(grades.filter(({ note }) => note)).toMatchObject([
    { submission: 'twice', note: expect.stringContaining('more than one copy') },
  ]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/11\/11[\s\S]*7 of 11 passed[\s\S]*3 {2}compile: /)]);
  expect(existsSync(user.path('home/progress.json'))).toBe(false);
});

test('a submission that hangs, exits, meddles or does not compile costs only its own row', async () => {
  const user = learner();
  const checksItsWorld = using(
    'if (System.getProperty("meddled") != null || java.util.Locale.getDefault().getLanguage().equals("tr")) throw new Error();',
  );
  const bad = {
    hangs: using('while (more > 0) {}'),
    exits: using('System.exit(0);'),
    halts: using('Runtime.getRuntime().halt(0);'),
    broken: 'class {',
    meddles: using(
      'System.setProperty("meddled", "1"); java.util.Locale.setDefault(new java.util.Locale("tr")); System.out.close(); units = 0;',
    ),
  };
  const sources = Object.entries(bad).flatMap(([name, source]) => [
    [name, source],
    [`after-${name}`, checksItsWorld],
  ]);
  const folders = sources.map(([name, source]) => user.write({ 'power/Meter.java': source }, name));
  const { code, json } = await user.do(['grade', 'meter', ...folders, '--json', '--strict']);
  expect(statuses(json())).toEqual(Object.fromEntries(sources.map(([name]) => [name, name in bad ? 'fail' : 'pass'])));
  expect(code).toBe(1);
});

test('a whole pack gives a row for each kata', async () => {
  const user = learner();
  user.write(
    {
      'both/meter/power/Meter.java': closed,
      'both/ts-meter/src/meter.ts': meters.typescript.closed,
      'one/power/Meter.java': closed,
    },
    'class',
  );
  const grades = (await user.do(['grade', 'grid', 'class/*', '--json'])).json();
  expect(grades.map(({ submission, kata, status }) => `${submission} ${kata} ${status}`)).toEqual([
    'both grid/meter pass',
    'both grid/ts-meter pass',
    'one grid/meter pass',
    'one grid/ts-meter fail',
  ]);
});

test.skipIf(process.platform === 'win32')('odd names stay text in CSV, in XML and on the terminal', async () => {
  const user = learner();
  const names = ['=SUM(A1)', '<b>&"é, x', 'esc\u001b[2J'];
  const folders = names.map((name) => user.write({ 'power/Meter.java': open }, name));
  const csv = await user.do(['grade', 'meter', ...folders]);
  expect(csv.stdout).toMatch(/^\uFEFFsubmission,kata,status.*\r\n/);
  const rows = parse(csv.stdout, { bom: true, columns: true });
  expect(rows.map(({ submission }) => submission)).toEqual(["'=SUM(A1)", names[1], 'esc␛[2J']);
  expect(rows[0]).toMatchObject({ status: 'fail', compile: 'pass', rules: 'fail', 'tests passed': '1' });
  expect(csv.stderr).not.toContain('\u001b');

  await user.do(['grade', 'meter', ...folders, '--out', 'report.xml']);
  const root = parseDocument(user.read('report.xml'), { xmlMode: true }).children.find(
    ({ name }) => name === 'testsuites',
  );
  expect(root.children.flatMap(({ attribs }) => (attribs ? [[attribs.name, attribs.failures]] : []))).toEqual(
    [names[0], names[1], 'esc␛[2J'].map((name) => [`${name} grid/meter`, '2']),
  );
  expect((await user.do(['grade', 'meter', ...folders, '--out', 'report.xml'])).stderr).toContain('already exists');
});

test('a path that is not there stops it before anything is graded', async () => {
  expect(await learner().do(['grade', 'meter', 'nowhere'])).toMatchObject({ code: 2, stdout: '' });
});

test.skipIf(process.platform === 'win32')(
  "a class's archive may hold links and odd files beside the work",
  async () => {
    const user = learner();
    user.write({ 'a/meter.ts': meters.typescript.closed, 'a/node_modules/.bin/real': '', 'b/essay.pdf': '' }, 'class');
    symlinkSync('real', user.path('class/a/node_modules/.bin/tsc'));
    await create({ gzip: true, cwd: user.path('class'), file: user.path('class.tgz') }, ['a', 'b']);
    expect(statuses((await user.do(['grade', 'ts-meter', '--each', 'class.tgz', '--json'])).json())).toEqual({
      a: 'pass',
      b: 'fail',
    });
  },
);

test.skipIf(process.platform === 'win32')('an interrupted grading leaves no unpacked code behind', async () => {
  const user = learner();
  const temporary = user.write({ keep: '' }, 'tmp');
  user.write({ 'class.zip': zip({ 'a/Meter.java': using('while (more > 0) {}') }) });
  const grading = user.begin(['grade', 'meter', '--each', 'class.zip'], { env: { TMPDIR: temporary } });
  await expect.poll(() => grading.stdout).toContain('submission');
  grading.child.kill('SIGINT');
  await grading.ended;
  expect(readdirSync(temporary).filter((name) => name.includes('grade'))).toEqual([]);
});
