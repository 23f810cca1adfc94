import { Install } from '../harness/install.js';
import { interleave, repeat } from '../harness/sampling.js';
import { Screen } from '../harness/screen.js';
import { veteranInstall } from '../harness/veteran.js';
import { within } from '../report/bars.js';

const extraPacks = Array.from({ length: 9 }, (_, index) => `extra-${index + 1}`);
const feedback = /✓ Right\.|✗ Not quite\./;

export async function* measure({ quick }) {
  const veteran = await veteranInstall(extraPacks, 20_000);
  const novice = new Install();
  // This indexes the packs, as installing them would, and shows that they load.
  await veteran.timeList(`${extraPacks.at(-1)}/checking-account`);
  const race = async (what, rounds, take) => ({
    measure: `${what}, with 10× the content and 20,000 answers`,
    unit: 'ms',
    ...(await interleave(quick ? 1 : rounds, { ours: () => take(veteran), baseline: () => take(novice) })),
    beside: 'a new install',
    target: within(1.5),
    goal: within(1.1),
  });
  yield await race('First frame', 10, (install) => install.timeFirstFrame());
  yield await race('`list`', 20, (install) => install.timeList());
  yield await race('Answer to feedback', 4, (install) => timeAnswers(install, quick ? 3 : 8));
}

/** From Enter until the feedback shows, for the first questions of one quiz, asked the same way each time. */
async function timeAnswers(install, count) {
  const screen = new Screen(install.command('quiz', 'core/why-hide', '--restart', '--seed', 'bench'));
  const samples = await repeat(count, async (index) => {
    await screen.shows((text) => text.includes(` ${index + 1} of `) && !feedback.test(text), 'a question');
    if (screen.text.includes('1  [ ]')) {
      screen.press('1');
      await screen.shows((text) => text.includes('1  [x]'), 'a tick');
    }
    await screen.rests();
    const started = performance.now();
    screen.press('\r');
    const shownAt = await screen.shows((text) => feedback.test(text), 'feedback');
    screen.press('\r');
    return shownAt - started;
  });
  await screen.stop();
  return samples;
}
