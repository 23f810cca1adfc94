import { expect, test } from 'vitest';
import { learner } from '../support/learner.ts';

/** Answers each question as it comes, with the options whose text is given. */
async function answer(process, ...answers) {
  for (const texts of answers) {
    const asked = process.stdout.length;
    await expect.poll(() => process.stdout).toMatch(/\(q stops\): $/);
    const question = process.stdout.slice(process.stdout.lastIndexOf('\nQuestion '));
    process.child.stdin.write(`${texts.map((text) => question.match(new RegExp(`(\\d)\\) ${text}`))[1]).join(', ')}\n`);
    await expect.poll(() => process.stdout.slice(asked)).toMatch(/Right\.|Not quite/);
  }
}

test('a quiz reads one answer a line, resumes, and retries the missed', async () => {
  const user = learner();
  const first = user.begin(['quiz', 'basics', '--plain']);
  await answer(first, ['Yes'], ['A setter']);
  first.child.stdin.end();
  expect(await first.ended).toBe(0);
  expect(first.stdout).toMatch(/✓ Right[\s\S]*✗ Not quite[\s\S]*It only reads/);
  expect(await user.status('basics')).toBe('started');

  const second = user.begin(['quiz']);
  await answer(second, ['The meter']);
  await expect.poll(() => second.stdout).toMatch(/Going on from question 3[\s\S]*You got 2 of 3 right[\s\S]*Retry/);
  second.child.stdin.write('y\n');
  await answer(second, ['A public field', 'A setter']);
  expect(await second.ended).toBe(0);
  expect(second.stdout).toContain('You got 1 of 1 right');
  expect(await user.status('basics')).toBe('done');
});

test('what is no answer is asked again, and never stored', async () => {
  const user = learner();
  const { stdout } = await user.do(['quiz', 'basics'], { input: '\n0\n9\nx\n1 2\nq\n' });
  expect(stdout.match(/That is not an answer/g)).toHaveLength(5);
  expect((await user.do(['progress', '--json'])).json().answers).toBe(0);
});

test('options are shuffled', async () => {
  const user = learner();
  const firsts = new Set();
  for (const seed of 'abcdef')
    firsts.add((await user.do(['quiz', 'basics', '--seed', seed])).stdout.match(/1\) (\w+)/)[1]);
  expect([...firsts].sort()).toEqual(['No', 'Yes']);
});

test('a missed question shows in progress with its misconception, and comes back in review', async () => {
  const user = learner();
  expect((await user.do(['review'])).stdout).toContain('Nothing is due');
  const quiz = user.begin(['quiz', 'basics']);
  await answer(quiz, ['No']);
  quiz.child.stdin.end('c\n');
  await quiz.ended;
  expect(quiz.stdout).toMatch(/It compiles, and prints:\s+7/);

  const mastery = (await user.do(['progress', '--json'])).json();
  expect(mastery).toMatchObject({
    due: 1,
    misconceptions: [{ id: 'neighbours-are-out' }],
    next: { command: 'encap-kata review' },
  });
  expect(mastery.topics).toContainEqual({ id: 'neighbours', title: 'neighbours', right: 0, total: 1 });
  expect((await user.do(['progress'])).stdout).toContain('"No modifier keeps neighbours out."');

  const review = user.begin(['review']);
  await answer(review, ['Yes']);
  await review.ended;
  expect((await user.do(['review'])).stdout).toMatch(/The next review is on \d{4}-/);
});

test('a seeded drill is the same for everyone, and is a quiz document that pack check accepts', async () => {
  const [fresh, seasoned] = [learner(), learner()];
  await seasoned.do(['drill'], { input: '1\n'.repeat(10) });
  const words = ['drill', '--json', '--count', '15', '--seed', '42'];
  const { stdout } = await fresh.do(words);
  expect((await seasoned.do(words)).stdout).toBe(stdout);
  const folder = fresh.write(
    { 'pack.yaml': 'format: 1\nname: d\ntitle: D\nversion: 1', 'quizzes/d.yaml': stdout },
    'd',
  );
  expect(await fresh.run(['pack', 'check', folder])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('15 questions'),
  });
  expect((await seasoned.do(['progress'])).stdout).toMatch(/[░▒▓█]{3} \d+%/);
});

test('an exam gives no feedback until its end, and ends at its time even while waiting for input', async () => {
  const user = learner();
  const { stdout } = await user.do(['exam', '--count', '6', '--seed', '3'], { input: '1\n'.repeat(6) });
  const [during, after] = stdout.split('You got');
  expect(during).not.toMatch(/Right\.|Not quite/);
  expect(after).toMatch(/Mistake 1[\s\S]*Not quite/);

  const idle = user.begin(['exam', '--minutes', '0.005']);
  expect(await idle.ended).toBe(0);
  expect(idle.stdout).toContain('Time is up');
});
