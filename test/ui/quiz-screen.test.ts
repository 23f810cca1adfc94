import { expect, test } from 'vitest';
import { learner } from '../support/learner.ts';
import { fixturePack } from '../support/sandbox.ts';
import { inTerminal } from '../support/terminal.ts';

const pack = ['--pack', fixturePack];
const digitOf = (terminal, text) => terminal.screen().match(new RegExp(`(\\d) +(?:\\[.\\] )?${text}`))[1];

test('a first-time user reaches a question in two key presses, even where CI is set', async () => {
  const terminal = inTerminal(learner(), [], { env: { CI: '' } });
  await terminal.shows(/❯ 1 +Continue/);
  await terminal.press('\r\r', /1 of \d+[\s\S]*❯ 1 /);
});

test('a quiz explains each option, resumes, sums up and retries the missed', async () => {
  const user = learner();
  const first = inTerminal(user, ['quiz', 'basics', ...pack]);
  await first.shows('Can Reader see');
  expect(first.screen()).toMatch(/Reader.java\s+1 │ class Meter/);
  // The digit and Enter arrive as one chunk, from a terminal that sends two characters for Enter.
  await first.press(`${digitOf(first, 'No, line 3')}\r\n`, 'Not quite');
  for (const text of ['They share a package', 'Only private would', 'No modifier keeps neighbours out']) {
    expect(first.screen()).toContain(text);
  }
  first.type('q');
  await first.ended;

  const second = inTerminal(user, ['quiz', 'basics', ...pack]);
  await second.shows(/2 of 3[\s\S]*Select all that apply/);
  await second.press('\r', 'Tick at least one');
  await second.press(`${digitOf(second, 'A setter')}${digitOf(second, 'A public field')}\r`, '✓ Right');
  await second.press('\r', 'Who should change');
  await second.press(`${digitOf(second, 'The meter') === '2' ? 'j' : 'jk'}\r\r`, 'You got 2 of 3 right');
  await second.press('r', /retry +1 of 1[\s\S]*Can Reader see/);
  expect(await user.status('basics')).toBe('done');
});

test('after a code question, one key asks the compiler and another opens a scratch workspace', async () => {
  const user = learner();
  const terminal = inTerminal(user, ['quiz', 'basics', ...pack], { cols: 160 });
  await terminal.shows('Can Reader see');
  await terminal.press('\rc', /It compiles, and prints:\s+7/);
  await terminal.press('t', /Scratch[\s\S]*It compiles/);
  const file = `work/${terminal.screen().match(/_scratch.\S+/)[0]}/Reader.java`;
  user.write({ [file]: user.read(file).replace('int units', 'private int units') });
  await terminal.shows('units has private access in Meter');
});

test('an exam holds feedback back, then gives a score by topic and a walk through the mistakes', async () => {
  const terminal = inTerminal(learner(), ['exam', '--from', 'grid', '--seed', '1', ...pack]);
  await terminal.shows(/\d:\d\d left · 1 of 3/);
  await terminal.press('1\r', '2 of 3');
  expect(terminal.raw).not.toMatch(/Right\.|Not quite/);
  await terminal.press('qy', /2 went unanswered[\s\S]*neighbours +[░█]+ \d\/1/);
  await terminal.press('w', /Mistake 1 of \d[\s\S]*The answers? (is|are)/);
});

test('an exam ends by itself when the time is up', async () => {
  await inTerminal(learner(), ['exam', '--from', 'grid', '--minutes', '0.01', ...pack]).shows('Time is up');
});

test('tall content, tabs, wide characters and escape codes stay inside the window through a resize', async () => {
  const user = learner();
  const code = Array.from({ length: 60 }, (_, line) => `\t// 行 ${line} 🐈 ${'幅'.repeat(line)}`).join('\n');
  const options = [{ text: '\u001b[2J\u001b]0;owned\u0007yes', correct: true }, { text: 'no' }];
  const quiz = { title: '猫 🐈', questions: [{ id: 'tall', prompt: 'Tall?', files: { 'A.java': code }, options }] };
  const folder = user.write(
    { 'pack.yaml': 'format: 1\nname: odd\ntitle: Odd\nversion: 1', 'quizzes/odd.yaml': JSON.stringify(quiz) },
    'odd',
  );
  const terminal = inTerminal(user, ['quiz', 'odd', '--pack', folder], { env: { NO_COLOR: '1' } });
  const keyBarRow = () =>
    terminal
      .screen()
      .split('\n')
      .findIndex((line) => line.includes('q quit')) + 1;
  await terminal.shows(/Tall\?[\s\S]*↓ \d+ more[\s\S]*␛\[2J/);
  await expect.poll(keyBarRow).toBe(23);
  await terminal.press('f', /↑ \d+ more/);
  for (const [cols, rows] of [
    [50, 14],
    [120, 40],
  ]) {
    terminal.resize(cols, rows);
    await expect.poll(keyBarRow).toBe(rows - 1);
  }
  for (const sequence of ['[2J', '[3J', ']0;']) expect(terminal.raw).not.toContain(`\u001b${sequence}`);
  expect(terminal.raw.split('\u001b').filter((rest) => /^\[[\d;]*m/.test(rest))).toEqual([]);
});

test('home says what is due, switches the path, and opens progress and help', async () => {
  const user = learner();
  await user.do(['drill', '--count', '12', '--seed', 'a'], { input: '1\n'.repeat(12) });
  const terminal = inTerminal(user, pack);
  await terminal.shows(/Review +\d+ items? due today/);
  await terminal.press('9', /TypeScript path ·[\s\S]*❯ 1 +Continue +Lesson: Two kinds of private/);
  await terminal.press('8', /Next: Review[\s\S]*package-private/);
  await terminal.press('?', 'Scroll by a page');
});
