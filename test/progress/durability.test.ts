import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sandbox } from '../support/sandbox.ts';

/** Feedback is printed only once an answer is stored, so each one is an acknowledgement. */
const acknowledged = (stdout) => stdout.match(/^(✓ Right|✗ Not quite)/gm)?.length ?? 0;
const stored = async (user) => {
  const { stdout, stderr } = await user.run(['progress', 'export']);
  expect(stderr).toBe('');
  return JSON.parse(stdout).answers;
};

test('8 writers at once lose nothing', async () => {
  const user = sandbox();
  const runs = await Promise.all(Array.from({ length: 8 }, () => user.run(['drill'], { input: '1\n'.repeat(60) })));
  expect(runs.map(({ stdout, stderr }) => [acknowledged(stdout), stderr])).toEqual(Array(8).fill([60, '']));
  expect(await stored(user)).toHaveLength(480);
});

test('200 kills at random moments lose no acknowledged answer', { timeout: 900_000 }, async () => {
  const user = sandbox();
  const moments = fc.sample(fc.integer({ min: 0, max: 25 }), { seed: 11, numRuns: 200 });
  let expected = (await stored(user)).length;
  for (const moment of moments) {
    const writer = user.start(['drill', '--seed', String(moment)]);
    writer.child.stdin.write('1\n'.repeat(1000));
    // From its first acknowledgement on, the process does little but write.
    writer.child.stdout.on('data', function arm() {
      if (acknowledged(writer.stdout) === 0) return;
      writer.child.stdout.off('data', arm);
      setTimeout(() => writer.child.kill('SIGKILL'), moment);
    });
    await writer.ended;
    expect(writer.stderr).toBe('');

    // Counted after each kill, so that an answer stored but never acknowledged cannot hide a later loss.
    const { history, answers } = JSON.parse(user.read('home/progress.json'));
    const total = history.length * 200 + answers.length;
    expect([0, 1]).toContain(total - expected - acknowledged(writer.stdout));
    expected = total;
  }
  expect(await stored(user)).toHaveLength(expected);
});
