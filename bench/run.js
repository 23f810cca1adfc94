// npm run bench -- [--quick] [NAME…]. The table goes to stdout, and news of the run to stderr.
import { parseArgs } from 'node:util';
import { stopAll } from './harness/program.js';
import { removeScratch } from './harness/scratch.js';
import { describeMachine } from './report/machine.js';
import { table } from './report/table.js';

const names = [
  'java-save',
  'ts-save',
  'first-verdict',
  'first-frame',
  'list',
  'scale',
  'memory',
  'idle',
  'grade',
  'grade-memory',
  'pack-check',
];

const { values, positionals } = parseArgs({ strict: false, options: { quick: { type: 'boolean' } } });
if (positionals.some((name) => !names.includes(name)) || Object.keys(values).some((option) => option !== 'quick')) {
  console.error(`Usage: npm run bench -- [--quick] [NAME…]\nThe measures are: ${names.join(', ')}.`);
  process.exit(2);
}
const quick = values.quick === true;

let interrupted;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    interrupted ??= stopAll({ forGood: true }).then(() => process.exit(130));
  });
}
process.on('exit', removeScratch);

const caveat = quick ? ' A quick run: too few samples to quote.' : '';
const heading = `${await describeMachine()}${caveat}`;
const rows = [];
// An interrupted run still shows what it has measured.
process.on('exit', () => console.log(`\n${heading}\n\n${table(rows)}`));

for (const name of positionals.length > 0 ? positionals : names) {
  const started = performance.now();
  process.stderr.write(`${name}… `);
  try {
    const { measure } = await import(`./measures/${name}.js`);
    for await (const row of measure({ quick })) rows.push(row);
  } catch (error) {
    await interrupted;
    console.error(error);
    rows.push({ measure: name, absent: `failed: ${error.message.split('\n')[0]}` });
    process.exitCode = 1;
  }
  await stopAll();
  console.error(`${Math.round((performance.now() - started) / 1000)} s`);
}
